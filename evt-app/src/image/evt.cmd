@echo off
rem Starts evt on an installed Java, 17 or later. EVT_JAVA_OPTS adds options of the JVM, such as -Xmx8g.
setlocal
set "EVT_JAVA=java"
if defined JAVA_HOME set "EVT_JAVA=%JAVA_HOME%\bin\java.exe"
"%EVT_JAVA%" --list-modules 2>nul | findstr /r /c:"^java\.base@1[7-9]" /c:"^java\.base@[2-9][0-9]" >nul
if errorlevel 1 (
  echo error: evt needs Java 17 or later. Install it, or set JAVA_HOME to its folder. 1>&2
  exit /b 1
)
"%EVT_JAVA%" "@%~dp0..\conf\jvm.options" %EVT_JAVA_OPTS% "-Devt.home=%~dp0.." -p "%~dp0..\lib" --add-modules ALL-DEFAULT -m io.evt.app/io.evt.app.Main %*
exit /b %errorlevel%
