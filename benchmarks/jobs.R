# One whole job as an R user would run it. Usage: Rscript jobs.R JOB FILE. Prints the answer that evt must match.
arguments <- commandArgs(trailingOnly = TRUE)
file <- arguments[2]
answer <- switch(arguments[1],
  columns = median(sapply(read.csv(file), function(x) tryCatch(evd::fgev(x, prob = .01)$estimate[[1]], error = function(e) NA)), na.rm = TRUE),
  short = evd::fgev(read.csv(file)[[2]])$estimate[["scale"]],
  long = {
    x <- data.table::fread(file, nThread = 2, showProgress = FALSE)$value
    evd::exi(x, quantile(x, 0.95, names = FALSE), r = 0)
  })
cat(format(answer, digits = 15))
