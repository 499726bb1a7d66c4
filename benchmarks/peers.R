# Times the R peers on the files that Workloads.java writes. Prints a line for each: name, seconds a call, answer.
suppressMessages({ library(evd); library(tseries); library(data.table) })
setDTthreads(1)
folder <- "benchmarks/target/data"
load <- function(name) { file <- file.path(folder, name); readBin(file, "double", file.size(file) / 8, endian = "big") }

# The best of three rounds, after a call to warm up. `work(i)` does call i of a round; call 1 gives the answer.
time <- function(name, calls, work) {
  answer <- work(1)
  seconds <- min(replicate(3, system.time(for (i in seq_len(calls)) work(i))[["elapsed"]])) / calls
  cat(name, format(seconds, digits = 6), format(answer, digits = 15), "\n")
}

maxima <- load("maxima")
time("gevFit", 300, function(i) fgev(maxima)$std.err[["shape"]])
excesses <- load("excesses")
time("gpdFit", 200, function(i) fpot(excesses, 0)$std.err[["shape"]])
pair <- matrix(load("pair"), ncol = 2)
time("logisticFit", 20, function(i) fbvpot(pair, apply(pair, 2, quantile, 0.95), model = "log")$std.err[["dep"]])

losses <- load("losses")
window <- function(i) losses[length(losses) - i + 1 - 999:0]
time("acdDay", 100, function(i) {
  z <- 100 * window(i)
  u <- quantile(z, 0.9, names = FALSE)
  times <- which(z > u)
  x <- diff(times)
  y <- z[times[-1]] - u
  run <- function(p) {
    psi <- log(mean(x))
    cost <- 0
    for (j in seq_along(x)) {
      e <- x[j] * exp(-psi)
      cost <- cost + e + psi
      psi <- p[1] + p[2] * e + p[3] * psi + p[4] * y[j]
    }
    c(if (is.finite(cost) && abs(p[3]) < 1) cost else 1e10, psi)
  }
  # The likelihood has several maxima, so R gets the same three starts as evt.
  fits <- lapply(list(c(0.1, 0.85), c(0.15, 0.3), c(0.05, -0.5)),
                 function(s) optim(c((1 - s[2]) * log(mean(x)) - s[1], s, 0), function(p) run(p)[1]))
  best <- fits[[which.min(sapply(fits, `[[`, "value"))]]
  gpd <- fpot(z, u, std.err = FALSE)$estimate
  qgpd(min(0.999, 0.01 / (1 - exp(-exp(-run(best$par)[2])))), u, gpd[1], gpd[2], lower.tail = FALSE) / 100
})
time("garchDay", 300, function(i) {
  r <- 100 * window(i)
  fit <- suppressWarnings(garch(r, trace = FALSE))
  sqrt(sum(coef(fit) * c(1, r[1000]^2, fitted(fit)[1000, 1]^2))) / 100
})

long <- load("long")
time("intervals", 1, function(i) exi(long, quantile(long, 0.95, names = FALSE), r = 0))
time("reading", 1, function(i) sum(fread(file.path(folder, "long.csv"), showProgress = FALSE)$value))
time("twoThreads", 1, function(i) sum(fread(file.path(folder, "long.csv"), nThread = 2, showProgress = FALSE)$value))
