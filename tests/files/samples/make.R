# Writes the samples beside this file with base R: Rscript make.R
plots <- data.frame(
  height = c(1.5, NA, -3.25, 0.1, 12345.678, 1e-7),
  count = c(3L, 7L, NA, 3L, 10L, 2L),
  wet = c(TRUE, FALSE, TRUE, NA, FALSE, TRUE),
  site = c("Z\u00fcrich", "north field", NA, 'the "pit" end', "Z\u00fcrich", "north field")
)
named <- plots
rownames(named) <- paste("plot", letters[1:6])

write.csv(plots, "write_csv.csv")
write.csv(named, "write_csv_named.csv")
write.csv(plots, "write_csv_latin1.csv", row.names = FALSE, fileEncoding = "latin1")
write.csv2(plots, "write_csv2.csv")
write.table(plots, "write_table.txt")
write.table(named, "write_table_tabs.txt", sep = "\t", quote = FALSE)
write.table(plots, "write_table_commas.txt", sep = ",")
write.table(named, "write_table_decimal_comma.txt", dec = ",")
saveRDS(named, "plots.rds")
saveRDS(plots, "plots_xz_version2.rds", compress = "xz", version = 2)
saveRDS(plots, "plots_ascii.rds", ascii = TRUE)
helper <- function(x) x + 1
save(helper, plots, file = "one_table.RData", compress = "bzip2")

typed <- data.frame(
  code = factor(c(10, 2, NA, 1)),
  size = factor(c("small", "large", NA, "huge"), c("small", "medium", "large", "huge"), ordered = TRUE),
  region = factor(c("NA", "EU", "NA", "EU")),
  day = as.Date("2020-01-01") + 0:3,
  third = c(1, 2, 4, 5) / 3
)
typed$scaled <- scale(c(1, 2, 3, 6), scale = FALSE)
typed$nested <- list(1, 2, 3, 4:5)
grid <- matrix(c(1, 2, 4, 8, 16, 32) / 7, 3, dimnames = list(NULL, c("a", "b")))
save(typed, grid, file = "two_tables.RData")
saveRDS(unname(grid), "matrix.rds")
saveRDS(1:3, "vector.rds")
