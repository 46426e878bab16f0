// Sampling a surface one row at a time, from basis values that all rows share.
#ifndef BAT_SURFACE_SAMPLE_H
#define BAT_SURFACE_SAMPLE_H

#include "surface/surface.h"

/// Consecutive samples in one span of v.
typedef struct bat_sample_run {
    size_t first_column; ///< Of the net, among those in play.
    size_t count;
} bat_sample_run;

typedef struct bat_sample_row {
    const bat_surface *surface;
    const double *first_row; ///< Of the net, among those in play.
    const double *u_basis;   ///< degree + 1 values.
    const double *v_basis;   ///< degree + 1 values for each sample.
    const bat_sample_run *runs;
    size_t run_count;
} bat_sample_row;

typedef void bat_row_kernel(const bat_sample_row *row, double *points);
bat_row_kernel bat_sample_row_portable, bat_sample_row_avx2;

/// Writes the sum of `degree` + 1 rows of `count` doubles, each times its value of `basis`, and
/// asks early for as many doubles at `upcoming`.
typedef void bat_blend_kernel(const double *const *rows, const double *basis, int degree,
                              size_t count, double *sum, const double *upcoming);
bat_blend_kernel bat_blend_rows_portable, bat_blend_rows_avx2;

typedef struct bat_surface_kernels {
    bat_row_kernel *sample_row;
    bat_blend_kernel *blend_rows;
} bat_surface_kernels;

/// bat_surface_sample() through given kernels.
bool bat_surface_sample_with(const bat_surface *surface, bat_surface_kernels kernels,
                             size_t u_count, size_t v_count, double *points, bat_error *error);

#endif
