// A function of one number, for the methods that sample one.
#ifndef BAT_BASE_FUNCTION_H
#define BAT_BASE_FUNCTION_H

typedef double bat_real_function(const void *context, double t);

#endif
