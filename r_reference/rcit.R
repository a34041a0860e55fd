# Runs the RCIT package's tests, and watches the Fourier features that they ask for.

# A copy of the package's test whose calls to other functions can be intercepted. The package
# itself is left as it is. With `seed = NULL` it restarts the generator from the clock before
# each draw, so `keep_stream` turns that restart off.
watched_test <- function(name, keep_stream, on_features) {
  package <- asNamespace("RCIT")
  home <- new.env(parent = package)
  rehomed <- function(name) `environment<-`(get(name, package), home)
  if (keep_stream) home$set.seed <- function(...) invisible()
  features <- rehomed("random_fourier_features")
  home$random_fourier_features <- function(...) on_features(features(...))
  home$RIT <- rehomed("RIT")
  rehomed(name)
}

run_rcit <- function(test, data, options, seed, stream) {
  if (stream) set.seed(seed)
  do.call(test, c(data, options, list(seed = if (!stream) seed)))
}

# R's answer, each block's waves with its features on `rows`, and the answers for `moved` data.
trace_rcit <- function(name, data, options, seed, stream, rows, ...) {
  suppressPackageStartupMessages(library(RCIT))
  blocks <- list()
  watch <- function(block) {
    blocks[[length(blocks) + 1]] <<- block
    block
  }
  attempt <- function(test, data) run_rcit(test, data, options, seed, stream)
  answer <- tryCatch(attempt(watched_test(name, stream, watch), data), error = conditionMessage)
  if (is.character(answer)) return(list(error = answer))
  position <- if (stream) runif(1)

  # With a seed, the answer that counts comes from the package's own, unwatched function.
  test <- if (stream) watched_test(name, TRUE, identity) else getExportedValue("RCIT", name)
  if (!stream) answer <- attempt(test, data)
  moved <- lapply(list(...), function(data) {
    tryCatch(attempt(test, data), error = function(error) list(p = NA, Sta = NA))
  })
  list(
    statistic = answer$Sta,
    p = answer$p,
    position = position,
    weights = unlist(lapply(blocks, function(block) c(t(block$w)))),
    phases = unlist(lapply(blocks, function(block) as.matrix(block$b)[, 1])),
    features = do.call(rbind, lapply(blocks, function(block) t(block$feat[rows, , drop = FALSE]))),
    moved_statistics = vapply(moved, function(answer) as.numeric(answer$Sta), 0),
    moved_ps = vapply(moved, function(answer) as.numeric(answer$p), 0)
  )
}
