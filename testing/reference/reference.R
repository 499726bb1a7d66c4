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

gev_loglik <- function(x, location, scale, shape) if (any(scale <= 0)) -Inf else sum(dgev(x, location, scale, shape, log = TRUE))

# Where a profile log-likelihood has fallen by half the 95% point of chi-squared, on either side of `best`.
profile_ends <- function(profile, peak, low, best, high) {
  gap <- function(x) profile(x) - peak + qchisq(0.95, 1) / 2
  c(uniroot(gap, c(low, best), tol = 1e-10)$root, uniroot(gap, c(best, high), tol = 1e-10)$root)
}
highest <- function(loglik, start, typical = rep(1, length(start))) maximise(loglik, start, typical, errors = FALSE)$value

# Laws --------------------------------------------------------------------------------------------------------------
laws <- list(gev = list(1, 2, 0.3), gpd = list(1, 2, -0.2), gumbel = list(1, 2), frechet = list(1, 2, 3), rweibull = list(5, 2, 3))
each_law <- function(prefix, x, ...) sapply(names(laws), function(law) do.call(paste0(prefix, law), c(x, laws[[law]], list(...))))
add("laws", "five laws at 4, and their 0.99 quantiles", "dgev, pgev, qgev and their kin",
    logDensity = each_law("d", 4, log = TRUE), survival = each_law("p", 4, lower.tail = FALSE), quantile = each_law("q", 0.99))

# GEV ---------------------------------------------------------------------------------------------------------------
x <- sea$SeaLevel
gev <- maximise(function(p) gev_loglik(x, p[1], p[2], p[3]), c(3.9, 0.2, 0.01))
level_ends <- function(T, low, high) profile_ends(
  function(z) highest(function(p) gev_loglik(x, z - qgev(1 - 1 / T, 0, abs(p[1]), p[2]), p[1], p[2]), c(0.25, 0.1)),
  gev$value, low, qgev(1 - 1 / T, gev$par[1], gev$par[2], gev$par[3]), high)
F <- pgev(sort(x), gev$par[1], gev$par[2], gev$par[3])
add("gev", "portpirie.csv; 95% profile intervals", "dgev maximised by optim; uniroot; fgev(prob = 0.01) for the level's error",
    location = gev$par[1], scale = gev$par[2], shape = gev$par[3], se = gev$se, logLikelihood = gev$value,
    shapeInterval = profile_ends(function(xi) highest(function(p) gev_loglik(x, p[1], p[2], xi), c(3.9, 0.4)), gev$value, -0.3, gev$par[3], 0.3),
    level100 = qgev(0.99, gev$par[1], gev$par[2], gev$par[3]), level100Interval = level_ends(100, 4.4, 5.5), level2Interval = level_ends(2, 3.85, 4.05),
    level100Se = fgev(x, prob = 0.01, control = list(reltol = 1e-14, ndeps = rep(1e-4, 3)))$std.err[[1]],
    andersonDarling = -65 - mean((2 * (1:65) - 1) * (log(F) + log(1 - rev(F)))))

b <- sapply(0:2, function(r) mean(sort(x) * choose(0:64, r) / choose(64, r)))
xi <- uniroot(function(xi) (3^xi - 1) / (2^xi - 1) - (3 * b[3] - b[1]) / (2 * b[2] - b[1]), c(-1, 0.9), tol = 1e-13)$root
sigma <- (2 * b[2] - b[1]) * xi / (gamma(1 - xi) * (2^xi - 1))
add("gev-lmoments", "portpirie.csv", "the formulas, with uniroot", location = b[1] + sigma * (1 - gamma(1 - xi)) / xi, scale = sigma, shape = xi)

fit <- maximise(function(p) gev_loglik(x, p[1], p[2], p[3]) + dbeta(p[3] + 0.5, 9, 6, log = TRUE), gev$par)
add("gev-penalised", "portpirie.csv", "dgev and dbeta maximised by optim", location = fit$par[1], scale = fit$par[2], shape = fit$par[3], se = fit$se)

fit <- maximise(function(p) gev_loglik(x, p[1] + p[2] * 0:64, exp(p[3] + p[4] * 0:64), p[5]), c(3.9, 0, -1.6, 0, 0.01), c(1, 0.01, 1, 0.01, 1))
add("gev-trend", "portpirie.csv; location and log-scale linear in Year - 1923", "dgev maximised by optim",
    coefficients = fit$par, se = fit$se, p = pchisq(2 * (fit$value - gev$value), 2, lower.tail = FALSE))

# Points above `edges`, in `m` blocks each, under the intensity of a GEV.
points_loglik <- function(points, edges, m, p) {
  -m * sum((1 + p[3] * (edges - p[1]) / p[2])^(-1 / p[3])) - sum(log(p[2]) + (1 + 1 / p[3]) * log(1 + p[3] * (points - p[1]) / p[2]))
}
top3 <- apply(matrix(losses[1:5000], 250), 2, function(block) sort(block, decreasing = TRUE)[1:3])
fit <- maximise(function(p) points_loglik(top3, top3[3, ], 1, p), c(0.03, 0.015, 0.1), c(0.01, 0.01, 1))
add("r-largest", "sp500.csv losses, the 3 largest of each 250", "optim on the likelihood",
    location = fit$par[1], scale = fit$par[2], shape = fit$par[3], se = fit$se, logLikelihood = fit$value)

pp_loglik <- function(p) points_loglik(losses[losses > 0.02], 0.02, length(losses) / 250, p)
fit <- maximise(pp_loglik, c(0.05, 0.015, 0.2), c(0.01, 0.01, 1))
add("pp", "sp500.csv losses over 0.02, 250 a year", "optim on the likelihood; uniroot",
    location = fit$par[1], scale = fit$par[2], shape = fit$par[3], se = fit$se, logLikelihood = fit$value,
    level100Interval = profile_ends(function(z) highest(function(p) pp_loglik(c(p[1], (z - p[1]) / qgev(0.99, 0, 1, p[2]), p[2])), c(0.05, 0.05), c(0.01, 1)),
                                    fit$value, 0.1, qgev(0.99, fit$par[1], fit$par[2], fit$par[3]), 0.5))

# Exploratory statistics --------------------------------------------------------------------------------------------
i <- seq_along(losses)
add("explore", "sp500.csv losses", "sd, cummax, acf, qnorm",
    sd = sd(losses), records = length(unique(cummax(losses))), recordMean = sum(1 / i), recordSd = sqrt(sum(1 / i - 1 / i^2)),
    acf = acf(losses, 5, plot = FALSE)$acf[-1], maximumToSum = sapply(1:4, function(p) max(abs(losses)^p) / sum(abs(losses)^p)),
    lowestNormalQuantile = qnorm(1 / (length(losses) + 1), mean(losses), sd(losses)))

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

block <- pmin((seq_along(losses) - 1) %/% 30, round(length(losses) / 30) - 1)
maxima <- tapply(losses, block, max)
K <- sum(maxima > u)
S <- pmax(gaps - 2, 0)
F <- ecdf(losses)(apply(embed(losses, 20), 1, max))
add("theta-others", "sp500.csv losses over their 0.95 quantile; blocks of 30, K = 2, windows of 20", "tapply, optimize, ecdf",
    blocks = K / N, logBlocks = log(1 - K / length(maxima)) / (30 * log(1 - N / length(losses))),
    doubleThinning = sum(maxima > quantile(losses, 1 - K / length(losses))) / K,
    kGaps2 = optimize(function(t) sum(S == 0) * log(1 - t) + 2 * sum(S > 0) * log(t) - t * N / length(losses) * sum(S), c(0, 1), maximum = TRUE, tol = 1e-12)$maximum,
    northropRaw = 1 / mean(-20 * log(F)), berghausBuecherRaw = 1 / mean(20 * (1 - F)))

# Tail shape --------------------------------------------------------------------------------------------------------
X <- sort(losses, decreasing = TRUE)
k <- 109
H <- function(m, k = 109) mean((log(X[1:k]) - log(X[k + 1]))^m)
moment_at <- function(k) 1 + H(1, k) + 0.5 / (H(1, k)^2 / H(2, k) - 1)
moment <- moment_at(k)
slope <- coef(lm(sapply(1:k, function(j) mean(X[1:j]) - X[j + 1]) ~ X[1:k + 1], weights = 1:k))[[2]]
P <- mean(X[1:k] - X[k + 1])
Q <- mean((0:(k - 1)) / k * (X[1:k] - X[k + 1]))
add("tail", "sp500.csv losses, k = 109", "the formulas",
    hill = H(1), moment = moment, momentScale = X[k + 1] * H(1) * (1 - moment + H(1)),
    pickands = log2((X[k] - X[2 * k]) / (X[2 * k] - X[4 * k])), pwm = (P - 4 * Q) / (P - 2 * Q), pwmScale = 2 * P * Q / (P - 2 * Q),
    meanExcess = slope / (1 + slope), moment256 = moment_at(256),
    hillAdjusted = sum(c(-0.33, 1.84, -0.51) * H(1, 256)^(0:2)), momentAdjusted = sum(c(0.08, 0.79, 0.15) * moment_at(256)^(0:2)))

excesses <- losses[losses > 0.02] - 0.02
gpd <- fit_gpd(excesses)
var <- qgpd(0.01 * length(losses) / length(excesses), 0.02, gpd$par[1], gpd$par[2], lower.tail = FALSE)
once <- length(losses) / 250 / length(excesses) / 100
level <- qgpd(once, 0.02, gpd$par[1], gpd$par[2], lower.tail = FALSE)
at_level <- function(z) optimize(function(xi) gpd_loglik(excesses, (z - 0.02) / qgpd(once, 0, 1, xi, lower.tail = FALSE), xi),
                                 c(0.001, 1), maximum = TRUE, tol = 1e-10)$objective
fit <- maximise(function(p) gpd_loglik(excesses, exp(p[1] + p[2] * (which(losses > 0.02) - 1)), p[3]), c(-4.6, 0, 0.1), c(1, 1e-4, 1))
add("gpd-trend", "sp500.csv losses over 0.02; log-scale linear in the index", "dgpd maximised by optim",
    slope = fit$par[2], p = pchisq(2 * (fit$value - gpd$value), 1, lower.tail = FALSE))
add("gpd", "sp500.csv losses over 0.02, 250 a year; VaR and ES at 0.99", "dgpd maximised by optim; qgpd; integrate; uniroot",
    level100 = level, level100Interval = profile_ends(at_level, gpd$value, 0.1, level, 0.5),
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
      pLjungBox = Box.test(durations / exp(head(states(fit$par), -1)), 10, "Ljung-Box")$p.value,
      intensity = intensity, var = qgpd(0.01 / (1 - exp(-intensity)), u, sizes$par[1], sizes$par[2], lower.tail = FALSE))
}

# Hawkes, with the intensity integrated over each day ---------------------------------------------------------------
u <- quantile(losses, 0.9, names = FALSE)
event <- losses > u
y <- pmax(losses - u, 0)
daily <- function(p) p[1] + c(0, stats::filter(event * p[2] * (1 + p[3] * y) * (1 - exp(-p[4])), exp(-p[4]), "recursive"))
fit <- maximise(function(p) sum(dbinom(event, 1, 1 - exp(-head(daily(p), -1)), log = TRUE)), c(0.03, 0.5, 30, 0.05), c(0.01, 1, 30, 0.1))
sizes <- maximise(function(p) gpd_loglik(y[event], exp(p[1]) * daily(fit$par)[which(event)]^p[2], p[3]), c(-4, 0.3, 0.1))
add("hawkes", "sp500.csv losses over their 0.90 quantile", "filter and dbinom maximised by optim",
    mu = fit$par[1], kappa = fit$par[2], delta = fit$par[3], gamma = fit$par[4], logLikelihood = fit$value,
    intensity = tail(daily(fit$par), 1), scaleExponent = sizes$par[2])

# GARCH and backtests -----------------------------------------------------------------------------------------------
fit <- fGarch::garchFit(~ garch(1, 1), -100 * losses, trace = FALSE)
add("garch", "sp500.csv returns in percent", paste("fGarch", packageVersion("fGarch"), "garchFit(~ garch(1, 1))"),
    mean = fit@fit$par[["mu"]], omega = fit@fit$par[["omega"]], alpha = fit@fit$par[["alpha1"]], beta = fit@fit$par[["beta1"]],
    logLikelihood = -fit@fit$llh[[1]])

days <- c(3, 50, 51, 52, 200, 333, 400, 401, 555, 600, 700, 777, 850, 901, 999)
hit <- seq_len(1000) %in% days
coverage <- 2 * (dbinom(15, 1000, 0.015, log = TRUE) - dbinom(15, 1000, 0.01, log = TRUE))
independence <- with(glm(hit[-1] ~ hit[-1000], family = binomial), null.deviance - deviance)
add("violations", "15 violations of a 0.99 VaR in 1000 days", "binom.test; dbinom; glm",
    days = days, pBinomial = binom.test(15, 1000, 0.01)$p.value, pKupiec = pchisq(coverage, 1, lower.tail = FALSE),
    pIndependence = pchisq(independence, 1, lower.tail = FALSE), pConditionalCoverage = pchisq(coverage + independence, 2, lower.tail = FALSE))

error <- sapply(1001:length(losses), function(t) losses[t] - quantile(losses[t - 1:1000], 0.99, names = FALSE))
add("backtest", "sp500.csv losses; historical simulation at 0.99, window 1000", "quantile",
    violations = sum(error > 0), quantileLoss = mean((0.99 - (error <= 0)) * error))

# Cluster risk ------------------------------------------------------------------------------------------------------
sums_of <- function(values, u) c(sum(values), sum(values[values > 0]), sum(values[values > u]))
decluster <- function(z) {
  u <- quantile(z, 0.9, names = FALSE)
  times <- which(z > u)
  rank <- floor(exi(z, u, r = 0) * length(times)) + 1
  run <- if (rank >= length(times)) 0 else sort(diff(times), decreasing = TRUE)[rank]
  sums <- sapply(split(times, cumsum(c(1, diff(times) > run))), function(i) sums_of(z[min(i):max(i)], u))
  list(u = u, run = run, sums = sums, over = z[times], theta = ncol(sums) / length(times))
}
whole <- decluster(losses)
add("clusters", "sp500.csv losses over their 0.90 quantile", "exi(r = 0), and sums",
    m1 = mean(whole$sums[1, ]), m2 = mean(whole$sums[2, ]), m3 = mean(whole$sums[3, ]), m4 = mean(whole$over) / whole$theta,
    meanExceedance = mean(whole$over), theta = whole$theta, m2Se = sd(whole$sums[2, ]) / sqrt(ncol(whole$sums)))

end <- 1000
trials <- NULL
repeat {
  window <- decluster(losses[end - 999:0])
  later <- which(losses > window$u & seq_along(losses) > end)
  last <- later[which(diff(c(later, length(losses) + 1)) > window$run)[1]]
  if (is.na(last)) break
  seen <- sums_of(losses[later[1]:last], window$u)
  trials <- rbind(trials, c((seen - rowMeans(window$sums)) / apply(window$sums, 1, sd),
                            (window$theta * seen[3] - mean(window$over)) / sd(window$over), mean(window$sums[2, ] < seen[2])))
  end <- last
}
add("cluster-backtest", "sp500.csv losses, window 1000", "a plain loop; ks.test",
    episodes = nrow(trials), meanResidual = colMeans(trials)[1:4], pUniformM2 = suppressWarnings(ks.test(trials[, 5], "punif")$p.value))

indices <- -diff(log(as.matrix(read.csv("examples/data/indices.csv"))))
pair <- indices[, c("DAX", "FTSE")]
n <- nrow(pair)
ranks <- apply(pair, 2, rank) / (n + 1)
lesser <- sort(1 / (1 - apply(ranks, 1, min)), decreasing = TRUE)
k <- round(0.05 * n)
over <- apply(pair, 2, function(x) x > quantile(x, 0.95))
add("joint", "indices.csv, losses of DAX and FTSE, at 0.95", "ranks and counts",
    chi = 2 - log(mean(apply(ranks, 1, max) < 0.95)) / log(0.95), chiBar = 2 * log(0.05) / log(mean(apply(ranks, 1, min) > 0.95)) - 1,
    eta = mean(log(lesser[1:k] / lesser[k + 1])), crossPairs = sapply(0:3, function(h) sum(over[1:(n - h), 1] & over[(1 + h):n, 2])))

tight <- list(reltol = 1e-14, maxit = 2000)
months <- 100 * apply(pair, 2, function(x) apply(matrix(x[1:(20 * (n %/% 20))], 20), 2, max))
for (model in c("log", "neglog", "hr")) {
  peaks <- fbvpot(100 * pair, 100 * apply(pair, 2, quantile, 0.95), model = model, control = tight)
  maxima <- fbvevd(months, model = model, control = tight)
  add(paste0("pair-", model), "the same in percent: over 0.95, and the maxima of 20 days", "fbvpot, fbvevd",
      peaks = unname(c(peaks$estimate[["dep"]], peaks$std.err[["dep"]], peaks$deviance)),
      maxima = unname(c(maxima$estimate[["dep"]], maxima$std.err[["dep"]], maxima$deviance)))
}

laplace <- apply(pair, 2, function(x) {
  u <- quantile(x, 0.9)
  tail <- fit_gpd(x[x > u] - u)$par
  beyond <- ifelse(x > u, mean(x > u) * pgpd(pmax(x, u), u, tail[1], tail[2], lower.tail = FALSE), 1 - rank(x, ties.method = "max") / (n + 1))
  ifelse(beyond < 0.5, -log(2 * beyond), log(2 * (1 - beyond)))
})
given <- laplace[pair[, 1] > quantile(pair[, 1], 0.9), ]
working <- maximise(function(p) sum(dnorm(given[, 2], p[1] * given[, 1] + p[3] * given[, 1]^p[2], p[4] * given[, 1]^p[2], log = TRUE)), c(0.5, 0.1, 0, 1), errors = FALSE)
add("conditional", "FTSE given DAX over 0.9, unconstrained", "optim", a = working$par[1], b = working$par[2], logLikelihood = working$value)

gaps <- diff(which(losses > quantile(losses, 0.95)))
rate <- (length(gaps) + 1) / length(losses)
term <- function(theta) ifelse(gaps <= 2, log(1 - theta * exp(-theta * rate * 2)), 2 * log(theta) - theta * rate * gaps)
theta <- optimize(function(theta) sum(term(theta)), c(0, 1), maximum = TRUE, tol = 1e-12)$maximum
slope <- function(f) function(x) (f(x + 2e-4) - f(x - 2e-4)) / 4e-4
difference <- function(x) slope(term)(x)^2 + slope(slope(term))(x)
drift <- mean(slope(difference)(theta)) / -mean(slope(slope(term))(theta))
longest <- sort(gaps - 1, decreasing = TRUE)
count <- length(gaps)
used <- count
for (round in 1:50) {
  line <- coef(lm(longest[1:used] ~ log((count + 1) / 1:used), weights = rev(1 / cumsum(((count + 1):1)^-2))[1:used]))
  iterated <- min(1, exp(line[[1]] / line[[2]]))
  used <- floor(iterated * count)
}
add("gaps", "sp500.csv losses over their 0.95 quantile, D = 2", "optimize, numerical derivatives, lm", dGaps = theta, iwls = iterated,
    test = sum(difference(theta))^2 / sum((difference(theta) - slope(term)(theta) * drift)^2))

level <- sea[[2]]
history <- function(p) gev_loglik(level, p[1], p[2], p[3]) + if (p[2] > 0) 73 * log(pgev(4.7, p[1], p[2], p[3])) else -Inf
fit <- maximise(history, c(3.87, 0.2, -0.05), errors = FALSE)
grid <- expand.grid(location = seq(3.72, 4.02, length = 41), scale = exp(seq(log(0.13), log(0.32), length = 41)), shape = seq(-0.45, 0.35, length = 81))
weight <- exp(apply(grid, 1, history) - fit$value)
add("history", "portpirie.csv, with the 73 years from 1850 under 4.7", "optim; a grid under the flat prior", parameters = fit$par, logLikelihood = fit$value,
    means = unname(colSums(grid * weight) / sum(weight)))

gumbel <- maximise(function(p) gev_loglik(level, p[1], p[2], 0), c(3.87, 0.2), errors = FALSE)
free <- maximise(function(p) gev_loglik(level, p[1], p[2], p[3]), c(3.87, 0.2, -0.05), errors = FALSE)
add("gumbel", "portpirie.csv with a shape of 0", "optim", parameters = gumbel$par, ratio = 2 * (free$value - gumbel$value))

# The level is a parameter in place of the location, beside the share of the dry years.
dry <- function(z, p) {
  if (p[1] <= 0 || abs(p[2]) < 1e-7 || p[3] <= 0 || p[3] >= 0.9) return(-Inf) # evd's density is wrong at a shape near 0
  gev_loglik(level, z - qgev(1 - 0.1 / (1 - p[3]), 0, p[1], p[2]), p[1], p[2]) + 100 * log(p[3]) + 65 * log(1 - p[3])
}
best <- qgev(1 - 0.1 * 165 / 65, free$par[1], free$par[2], free$par[3])
profile <- function(z) maximise(function(p) dry(z, p), c(0.2, 0.01, 0.6), errors = FALSE)$value
add("dry", "the 10-year level of portpirie.csv with 100 years at 0", "optim, uniroot", level = best, ends = profile_ends(profile, profile(best), 3.9, best, 4.4))

years <- sea[[1]] - sea[[1]][1]
basis <- splines::ns(years, df = 3)
fit <- maximise(function(p) gev_loglik(level, drop(p[1] + basis %*% p[4:6]), p[2], p[3]), c(free$par, 0, 0, 0), errors = FALSE)
tilted <- maximise(function(p) sum(mapply(dgev, level, p[1], abs(p[2]), p[3] + p[4] * years / 64, log = TRUE)), c(free$par, 0), errors = FALSE)
halves <- maximise(function(p) gev_loglik(level, p[1] + p[4] * (years %% 3 == 1) + p[5] * (years %% 3 == 2), p[2], p[3]), c(free$par, 0, 0), errors = FALSE)
trend <- maximise(function(p) gev_loglik(level, p[1] + p[4] * years / 64, p[2], p[3]), c(free$par, 0), errors = FALSE)
safe <- function(p) uniroot(function(z) prod(pgev(z, p[1] + p[4] * (65:94) / 64, p[2], p[3])) - 0.99^30, c(-20, 40), tol = 1e-12)$root
profile <- function(z) maximise(function(p) gev_loglik(level, z - safe(c(0, abs(p[1]), p[2], p[3])) + p[3] * years / 64, p[1], p[2]), c(0.2, 0.01, 0), errors = FALSE)$value
add("effects", "portpirie.csv: a spline in the location, a trend in the shape, the year modulo 3, and the 100-year level of a life of 30", "splines::ns, optim",
    spline = fit$value, shapeTrend = tilted$value, shapeSlope = tilted$par[4] / 64, categories = halves$value, lifeLevel = safe(trend$par),
    lifeEnds = profile_ends(profile, trend$value, 4.3, safe(trend$par), 5.6))

rain <- read.csv("examples/data/seattle.csv")
wet <- rain[rain$precipitation > 10, ]
angle <- 2 * pi * as.POSIXlt(wet$date)$yday / ifelse(startsWith(wet$date, "2012"), 366, 365)
scales <- function(p) exp(p[1] + p[3] * cos(angle) + p[4] * sin(angle))
fit <- maximise(function(p) gpd_loglik(wet$precipitation - 10, scales(p), p[2]), c(2, 0.1, 0, 0), errors = FALSE)
add("season", "seattle.csv over 10, with one harmonic in the log-scale", "optim, uniroot", logLikelihood = fit$value,
    allYear = uniroot(function(z) sum(pgpd(z, 10, scales(fit$par), fit$par[2], lower.tail = FALSE)) / 4 - 0.1, c(20, 200), tol = 1e-10)$root)

scaled <- function(p) gev_loglik(level, p[1] * exp(p[4] * years / 64), p[2] * exp(p[4] * years / 64), p[3])
fit <- maximise(scaled, c(free$par, 0), errors = FALSE)
chance <- function(p, growth) pgev(4.4, p[1] * growth, p[2] * growth, p[3], lower.tail = FALSE)
ratio <- chance(fit$par, exp(fit$par[4])) / chance(fit$par, 1)
profile <- function(r) maximise(function(p) {
  if (p[2] <= 0 || !(r * chance(p, 1) > 0 && r * chance(p, 1) < 1)) return(-Inf)
  scaled(c(p, log(4.4 / qgev(r * chance(p, 1), p[1], p[2], p[3], lower.tail = FALSE))))
}, free$par, errors = FALSE)$value
add("attribution", "4.4 in portpirie.csv, by scaling on the year", "optim, uniroot", logLikelihood = fit$value, ratio = ratio, ends = profile_ends(profile, fit$value, 0.2, ratio, 4))

# Each law's shape comes from integrating its quantile function, and the sample's L-moments from their definition.
sample_moments <- function(x) {
  trios <- combn(sort(x), 3)
  c(mean(x), mean(dist(x)) / 2, mean(trios[3, ] - 2 * trios[2, ] + trios[1, ]) / 3)
}
by_moments <- function(x, quantile, range) {
  moments <- function(k) sapply(list(function(u) 1, function(u) 2 * u - 1, function(u) 6 * u^2 - 6 * u + 1), function(weight) integrate(function(u) quantile(u, k) * weight(u), 0, 1, rel.tol = 1e-10)$value)
  seen <- sample_moments(x)
  k <- if (is.null(range)) 0 else uniroot(function(k) moments(k)[3] / moments(k)[2] - seen[3] / seen[2], range, tol = 1e-11)$root
  seen[1] + seen[2] / moments(k)[2] * (quantile(0.99, k) - moments(k)[1])
}
pearson <- function(u, k) qgamma(u, k) - k
add("families", "the 100-year level of portpirie.csv by each law's L-moments", "integrate, uniroot", levels = c(
  by_moments(level, function(u, k) qgumbel(u), NULL), by_moments(level, function(u, k) qgev(u, 0, 1, k), c(-0.3, 0.2)),
  by_moments(level, function(u, k) expm1(k * qlogis(u)) / k, c(0.01, 0.3)), by_moments(level, function(u, k) qlnorm(u, 0, k), c(0.05, 0.6)),
  by_moments(level, pearson, c(1, 50)), exp(by_moments(log(level), pearson, c(1, 50)))),
  survival = c(plogis(log(1 + 0.3 * 1.5) / 0.3, lower.tail = FALSE), plnorm(1 + 0.3 * 1.5, 0, 0.3, lower.tail = FALSE), pgamma(4 + 3, 4, lower.tail = FALSE)))

claims <- read.csv("examples/data/claims.csv")$loss
least <- ifelse(seq_along(claims) %% 2 == 0, 250, 0)
seen <- claims > pmax(200, least)
fit <- maximise(function(p) {
  if (p[1] <= 0) return(-Inf)
  beyond <- function(x) log(pgpd(x, 200, p[1], p[2], lower.tail = FALSE))
  gpd_loglik(claims[seen & claims < 800] - 200, p[1], p[2]) + sum(claims >= 800) * beyond(800) - sum(beyond(least[seen]))
}, c(100, 0.4), c(100, 1), errors = FALSE)
add("capped", "claims.csv over 200, cut off at 800, with every second one seen only over 250", "optim", parameters = fit$par, logLikelihood = fit$value)

tail <- fit_gpd(claims[claims > 200] - 200)$par
rate <- sum(claims > 200) / 15
above <- function(x) rate * pgpd(x, 200, tail[1], tail[2], lower.tail = FALSE)
cell <- sapply(0:1499, function(j) integrate(above, 500 + j, 501 + j)$value)
jumps <- cell - c(cell[-1], 0)
total <- c(exp(-cell[1]), numeric(6000))
for (s in 1:6000) total[s + 1] <- sum((1:min(s, 1500)) * jumps[1:min(s, 1500)] * total[s + 1 - 1:min(s, 1500)]) / s
limited <- function(most) most - sum((most - 0:most) * total[1:(most + 1)])
add("layer", "1500 xs 500 on claims.csv over 200, in 15 years", "integrate, Panjer's recursion", annualLoss = sum(cell), hitChance = 1 - exp(-above(500)),
    premium = limited(3000) / (1 + limited(1500) / 1500), total = which(cumsum(total) >= 0.995)[1] - 1)

writeLines(jsonlite::toJSON(cases, digits = I(12), auto_unbox = TRUE, pretty = TRUE), "testing/reference/reference.json")
