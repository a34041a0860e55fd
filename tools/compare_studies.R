# pcalg's gies on a table whose last column is the position of each row's target, or 0.
# With one argument, writes pcalg's gmInt and its true DAG to that folder instead.
suppressMessages(library(pcalg))
paths <- commandArgs(TRUE)
if (length(paths) == 1) {
  data(gmInt)
  acted <- sapply(gmInt$targets, function(target) if (length(target)) target else 0)
  write.csv(cbind(gmInt$x, target = acted[gmInt$target.index]), file.path(paths, "x.csv"), row.names = FALSE)
  write.csv((as(gmInt$g, "matrix") != 0) * 1, file.path(paths, "g.csv"), row.names = FALSE)
} else {
  table <- as.matrix(read.csv(paths[1]))
  acted <- table[, ncol(table)]
  kinds <- sort(unique(acted))
  targets <- lapply(kinds, function(k) as.integer(k[k > 0]))
  score <- new("GaussL0penIntScore", table[, -ncol(table)], targets, match(acted, kinds), intercept = TRUE)
  write.csv(as(gies(score)$essgraph, "matrix") * 1, paths[2], row.names = FALSE)
}
