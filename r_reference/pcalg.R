# One of pcalg's searches, with a log of the queries that it makes. Variables count from 0 in the log.
trace_search <- function(algorithm, data, test, alpha, seed, options) {
  pvalue <- switch(test,
    fisher_z = local({
      summary <- list(C = cor(data), n = nrow(data))
      function(x, y, z) pcalg::gaussCItest(x, y, z, summary)
    }),
    blitz = function(x, y, z) {
      BLITZ::BLITZ(data[, x], data[, y], if (length(z)) data[, z, drop = FALSE], seed = seed)$p
    },
    scrambled = function(x, y, z) scrambled_pvalue(data[1, c(x, y, z)])
  )
  calls <- 0
  queries <- character()
  pvalues <- numeric()
  answers <- new.env()
  logged <- function(x, y, S, suffStat) {
    query <- paste(c(x, y, S) - 1, collapse = " ")
    if (is.null(answers[[query]])) answers[[query]] <- pvalue(x, y, S)
    calls <<- calls + 1
    if (calls > 1e5) stop(errorCondition("pcalg does not end", class = "endless"))
    queries[calls] <<- query
    pvalues[calls] <<- answers[[query]]
    pvalues[calls]
  }
  arguments <- list(suffStat = NULL, indepTest = logged, alpha = alpha, p = ncol(data))
  search <- getExportedValue("pcalg", algorithm)
  fit <- tryCatch(do.call(search, c(arguments, options)), endless = function(condition) NULL)
  if (is.null(fit)) return(list(endless = 1))
  list(amat = unclass(methods::as(fit, "amat")), queries = queries, pvalues = pvalues)
}

# The twin of `scrambled` in pyblitz/parity/search_cases.py. Every step is exact in doubles.
scrambled_pvalue <- function(keys) {
  state <- 1
  for (key in c(keys, 0, 0)) state <- (state * state + key) %% 1000003
  state / 1000003
}
