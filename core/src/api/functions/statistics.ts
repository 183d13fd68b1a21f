import type { Column, ColumnOrName } from "../column.js";
import { invoke } from "../operands.js";

/** The standard deviation of a sample. */
export const stddev = (col: ColumnOrName): Column => invoke("stddev", col);

/** Another name for {@link stddev}. */
export const std = (col: ColumnOrName): Column => invoke("std", col);

/** Another name for {@link stddev}. */
export const stddev_samp = (col: ColumnOrName): Column => invoke("stddev_samp", col);

/** The standard deviation of a whole population. */
export const stddev_pop = (col: ColumnOrName): Column => invoke("stddev_pop", col);

/** The variance of a sample. */
export const variance = (col: ColumnOrName): Column => invoke("variance", col);

/** Another name for {@link variance}. */
export const var_samp = (col: ColumnOrName): Column => invoke("var_samp", col);

/** The variance of a whole population. */
export const var_pop = (col: ColumnOrName): Column => invoke("var_pop", col);

/** The skewness of a whole population. */
export const skewness = (col: ColumnOrName): Column => invoke("skewness", col);

/** The excess kurtosis of a whole population. */
export const kurtosis = (col: ColumnOrName): Column => invoke("kurtosis", col);

/** Pearson's correlation, over the rows that have both values. */
export const corr = (col1: ColumnOrName, col2: ColumnOrName): Column => invoke("corr", col1, col2);

/** The covariance of a sample. */
export const covar_samp = (col1: ColumnOrName, col2: ColumnOrName): Column => invoke("covar_samp", col1, col2);

/** The covariance of a whole population. */
export const covar_pop = (col1: ColumnOrName, col2: ColumnOrName): Column => invoke("covar_pop", col1, col2);

/** How many rows have both values. The other `regr_` functions read only those rows. */
export const regr_count = (y: ColumnOrName, x: ColumnOrName): Column => invoke("regr_count", y, x);

/** The mean of `x`. */
export const regr_avgx = (y: ColumnOrName, x: ColumnOrName): Column => invoke("regr_avgx", y, x);

/** The mean of `y`. */
export const regr_avgy = (y: ColumnOrName, x: ColumnOrName): Column => invoke("regr_avgy", y, x);

/** The slope of the least-squares line. */
export const regr_slope = (y: ColumnOrName, x: ColumnOrName): Column => invoke("regr_slope", y, x);

/** Where the least-squares line crosses the y axis. */
export const regr_intercept = (y: ColumnOrName, x: ColumnOrName): Column => invoke("regr_intercept", y, x);

/** The share of the variance of `y` that the least-squares line explains. */
export const regr_r2 = (y: ColumnOrName, x: ColumnOrName): Column => invoke("regr_r2", y, x);

/** The sum of the squared distances of `x` from its mean. */
export const regr_sxx = (y: ColumnOrName, x: ColumnOrName): Column => invoke("regr_sxx", y, x);

/** The sum of the squared distances of `y` from its mean. */
export const regr_syy = (y: ColumnOrName, x: ColumnOrName): Column => invoke("regr_syy", y, x);

/** The sum of the products of the distances of `x` and `y` from their means. */
export const regr_sxy = (y: ColumnOrName, x: ColumnOrName): Column => invoke("regr_sxy", y, x);

/** The middle value, or the mean of the two middle ones. */
export const median = (col: ColumnOrName): Column => invoke("median", col);

/** The commonest value. Among equally common ones it is any, or the lowest when `deterministic`. */
export const mode = (col: ColumnOrName, deterministic = false): Column => invoke("mode", col, deterministic);

/**
 * The exact value at a fraction of the way through the sorted values, interpolated. An array of fractions gives an
 * array.
 */
export const percentile = (
  col: ColumnOrName,
  percentage: Column | number | readonly number[],
  frequency: Column | number = 1,
): Column => invoke("percentile", col, percentage, frequency);

/** A value whose rank is within `1 / accuracy` of the fraction. The embedded engine finds the exact one. */
export const percentile_approx = (
  col: ColumnOrName,
  percentage: Column | number | readonly number[],
  accuracy: Column | number = 10000,
): Column => invoke("percentile_approx", col, percentage, accuracy);

/** Another name for {@link percentile_approx}. */
export const approx_percentile = (
  col: ColumnOrName,
  percentage: Column | number | readonly number[],
  accuracy: Column | number = 10000,
): Column => invoke("approx_percentile", col, percentage, accuracy);

/** An approximate histogram: an array of the bins' centres `x` and heights `y`. */
export const histogram_numeric = (col: ColumnOrName, nBins: Column | number): Column =>
  invoke("histogram_numeric", col, nBins);
