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

# Vectors that R stores as recipes, and a table behind every other type of object.
recipes <- data.frame(
  down = 4:1, real = as.numeric(2:-1), sorted = sort(c(3.5, 1, 2, 7)), text = as.character(c(8L, NA, 6L, 6L)),
  grade = structure(c(1L, 3L, 2L, 1L), levels = as.character(3:1), class = c("ordered", "factor"))
)
saveRDS(recipes, "recipes.rds")
saveRDS(setNames(data.frame(1.5, 2.5, 3.5), 3:1), "recipe_names.rds")
compiled <- compiler::cmpfun(function(x, ...) { for (i in x) if (i) x <- function(a = 1) a + i; x })
others <- list(
  compiled, (function(..., unset) environment())(1, 2), as.raw(1:9), 1i, quote(a + b), expression(1), sum, `if`,
  baseenv(), emptyenv(), .BaseNamespaceEnv, asNamespace("stats"), as.environment("package:stats"), new("externalptr"),
  asS4(1), setClass("Plot", representation(id = "character"))(), as.pairlist(1:2000),
  as.formula(paste("y ~", paste(rep("x", 2000), collapse = " + ")))
)
suppressWarnings(save(others, plots, file = "behind_others.RData", compress = "xz"))
suppressWarnings(save(others, plots, file = "behind_others_ascii.RData", compress = "xz", ascii = TRUE))

# These need haven.
library(haven)
coded <- data.frame(
  score = labelled_spss(c(1, 97, 3, 99, -1, 2), c(low = 1, high = 3, refused = 99), na_values = -1, na_range = c(97, Inf)),
  answer = labelled_spss(c("y", "n", "x", "y", "n", "n"), c(yes = "y", no = "n"), na_values = "x"),
  day = as.Date("2020-01-01") + 0:5
)
saveRDS(coded, "coded.rds")
write_sav(coded, "coded.sav")
write_sav(coded, "coded.zsav", compress = "zsav")
tagged <- data.frame(score = labelled(c(1, tagged_na("a"), 3, tagged_na("z"), NA, 2), c(low = 1, high = 3, refused = tagged_na("z"))),
  answer = c("y", "n", "", "y", "n", "n"), day = coded$day)
write_dta(tagged, "coded.dta")
write_dta(tagged, "coded_old.dta", version = 10)
tagged$score <- c(1, tagged_na("A"), 3, tagged_na("Z"), NA, 2)
write_xpt(tagged, "coded.xpt", version = 5)
suppressWarnings(write_sas(tagged, "coded.sas7bdat"))
system("gzip -nf coded.sas7bdat")

# Columns whose storage is not their value, and tables in lists.
y <- c(0.3, 1.7, 0.2, 2.9)
classes <- data.frame(y, region = c("EU", "NA", NA, "EU"), kept = I(y))
classes$lap <- lubridate::ms(c("21:30", "25:15", "19:45", "31:05"))
classes$length <- units::set_units(y, "m")
classes$money <- structure(c(30L, 170L, 20L, 290L), class = "cents")
saveRDS(classes, "classes.rds")
saveRDS(list(n = 4, train = list(x = data.frame(y)), test = data.frame(z = y)), "nested.rds")
