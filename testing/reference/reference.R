# Writes reference.json: values on the example data, from R alone, so that a plain clone tests every method.
# Run from the project's root: Rscript testing/reference/reference.R
# Needs the Debian packages r-cran-evd, r-cran-fgarch and r-cran-jsonlite. Everything here is slow and obvious on purpose.
suppressMessages(library(evd))

prices <- read.csv("examples/data/sp500.csv")
losses <- -log(prices$close[-1] / head(prices$close, -1))
sea <- read.csv("examples/data/portpirie.csv")
cases <- list()
tool <- function(call) paste0(R.version.string, ", evd ", packageVersion("evd"), ": ", call)
add <- function(.name, .what, .call, ...) cases[[.name]] <<- list(what = .what, tool = tool(.call), values = list(...))

# Nelder-Mead, restarted until it stops moving; `typical` gives the size of each parameter.
maximise <- function(loglik, start, typical = rep(1, length(start)), errors = TRUE) {
  cost <- function(p) { value <- -suppressWarnings(loglik(p * typical)); if (is.finite(value)) value else 1e300 }
  fit <- list(par = start / typical)
  for (round in 1:6) fit <- optim(fit$par, cost, control = list(reltol = 1e-16, maxit = 20000))
  steps <- list(ndeps = rep(1e-4, length(start)))
  se <- if (errors) sqrt(diag(solve(optimHess(fit$par, cost, control = steps)))) * typical
  list(par = fit$par * typical, value = -fit$value, se = se)
}
gpd_loglik <- function(y, scale, shape) if (any(scale <= 0)) -Inf else sum(dgpd(y, 0, scale, shape, log = TRUE))
fit_gpd <- function(y) maximise(function(p) gpd_loglik(y, p[1], p[2]), c(mean(y), 0.1), c(mean(y), 1))

# Max-spectrum ------------------------------------------------------------------------------------------------------
positive <- losses[losses > 0]
top <- floor(log2(length(positive)))
blocks <- length(positive) %/% 2^(1:top)
Y <- sapply(1:top, function(j) mean(log2(apply(matrix(positive[1:(blocks[j] * 2^j)], 2^j), 2, max))))
psi <- function(d) if (d == 0) pi^2 / (6 * log(2)^2) else sum(2^(-d * (1:200)) / (1:200)^2) / log(2)^2 - d * log2(1 - 2^-d)
gls <- function(i) {
  V <- outer(i, i, Vectorize(function(a, b) 2^abs(a - b) * psi(abs(a - b)) / blocks[min(a, b)]))
  X <- cbind(1, i)
  solve(t(X) %*% solve(V, X), t(X) %*% solve(V, Y[i]))[2]
}
add("max-spectrum", "sp500.csv, the positive losses", "lm with weights, and solve for GLS",
    n = length(positive), Y = Y, psi = sapply(0:5, psi),
    alphaWls = sapply(1:(top - 2), function(j) { i <- j:(top - 1); 1 / coef(lm(Y[i] ~ i, weights = blocks[i]))[[2]] }),
    alphaGls = sapply(1:(top - 2), function(j) 1 / gls(j:(top - 1))))

groups <- lapply(0:3, function(g) round(1000 * losses[g * 50 + 1:50] + g^2))
add("kruskal-wallis", "four groups of 50 rounded losses; ranges 1-2, 2-4 and 1-4", "kruskal.test",
    values = unlist(groups), p = sapply(list(1:2, 2:4, 1:4), function(r) kruskal.test(groups[r])$p.value))

# Extremal index ----------------------------------------------------------------------------------------------------
u <- quantile(losses, 0.95, names = FALSE)
gaps <- diff(which(losses > u))
N <- length(gaps) + 1
intervals <- exi(losses, u, r = 0)
run <- sort(gaps, decreasing = TRUE)[floor(intervals * N) + 1]
add("theta", "sp500.csv losses over their 0.95 quantile", "exi(losses, u, r) for r = 0, 1, 5, 9",
    threshold = u, exceedances = N, intervals = intervals, intervalsRunLength = run, intervalsClusters = sum(gaps > run) + 1,
    runs1 = exi(losses, u, r = 1), runs5 = exi(losses, u, r = 5), runs9 = exi(losses, u, r = 9))

# Tail shape --------------------------------------------------------------------------------------------------------
X <- sort(losses, decreasing = TRUE)
k <- 109
H <- function(m) mean((log(X[1:k]) - log(X[k + 1]))^m)
moment <- 1 + H(1) + 0.5 / (H(1)^2 / H(2) - 1)
P <- mean(X[1:k] - X[k + 1])
Q <- mean((0:(k - 1)) / k * (X[1:k] - X[k + 1]))
add("tail", "sp500.csv losses, k = 109", "the formulas",
    hill = H(1), moment = moment, momentScale = X[k + 1] * H(1) * (1 - moment + H(1)),
    pickands = log2((X[k] - X[2 * k]) / (X[2 * k] - X[4 * k])), pwm = (P - 4 * Q) / (P - 2 * Q), pwmScale = 2 * P * Q / (P - 2 * Q))

excesses <- losses[losses > 0.02] - 0.02
gpd <- fit_gpd(excesses)
var <- qgpd(0.01 * length(losses) / length(excesses), 0.02, gpd$par[1], gpd$par[2], lower.tail = FALSE)
add("gpd", "sp500.csv losses over 0.02; VaR and ES at 0.99", "dgpd maximised by optim; qgpd; integrate",
    exceedances = length(excesses), scale = gpd$par[1], shape = gpd$par[2], se = gpd$se, logLikelihood = gpd$value, var = var,
    es = integrate(function(p) qgpd(p * length(losses) / length(excesses), 0.02, gpd$par[1], gpd$par[2], lower.tail = FALSE),
                   0, 0.01, rel.tol = 1e-10)$value / 0.01)

# Log-ACD -----------------------------------------------------------------------------------------------------------
recent <- tail(losses, 1000)
u <- quantile(recent, 0.9, names = FALSE)
times <- which(recent > u)
durations <- diff(times)
sizes <- fit_gpd(recent[times] - u)
marks <- list(plain = 0 * durations, linear = recent[times[-1]] - u, log = log(recent[times[-1]] - u))
for (model in names(marks)) {
  states <- function(p) {
    psi <- log(mean(durations))
    for (i in seq_along(durations)) psi[i + 1] <- p[1] + p[2] * durations[i] / exp(psi[i]) + p[3] * psi[i] + c(p, 0)[4] * marks[[model]][i]
    psi
  }
  loglik <- function(p) { psi <- head(states(p), -1); -sum(durations / exp(psi) + psi) }
  used <- if (model == "plain") 1:3 else 1:4
  fit <- maximise(loglik, c(0.5, 0.1, 0.7, 0)[used], c(1, 1, 1, if (model == "linear") 100 else 0.1)[used])
  intensity <- exp(-tail(states(fit$par), 1))
  add(paste0("acd-", model), "the last 1000 losses of sp500.csv over their 0.90 quantile; VaR at 0.99", "optim on the likelihood",
      threshold = u, gpdScale = sizes$par[1], gpdShape = sizes$par[2], coefficients = fit$par, se = fit$se, logLikelihood = fit$value,
      intensity = intensity, var = qgpd(0.01 / (1 - exp(-intensity)), u, sizes$par[1], sizes$par[2], lower.tail = FALSE))
}

writeLines(jsonlite::toJSON(cases, digits = I(12), auto_unbox = TRUE, pretty = TRUE), "testing/reference/reference.json")
