/* The rows of a table by speed class: small, and known by classes that rise from about zero. */
#ifndef WF_READ_CLIMATE_CLASSES_H
#define WF_READ_CLIMATE_CLASSES_H

#include "read/climate/climate.h"

enum { WF_MAX_CLASS_CELLS = WF_MAX_CLIMATE_SECTORS + 8 };

typedef enum wf_class_form { WF_CLASS_NUMBERS, WF_CLASS_RANGES, WF_CLASS_EDGES } wf_class_form;

typedef struct wf_class_row {
    double low, high;                  /* in the file's unit; equal for a lone number */
    double values[WF_MAX_CLASS_CELLS]; /* by cell; NAN for an empty one, and for one that is no number */
} wf_class_row;

typedef struct wf_class_table {
    wf_class_form form;
    char separator; /* a space stands for any blanks */
    size_t cell;    /* of the class, or of its lower edge */
    size_t width;
    double step;    /* NAN for classes of uneven width */
    bool has_calms; /* the first row is a word for calm, and no class */
    bool is_open;   /* the last class has no upper edge, and was given the width of the one before */
    bool has_text[WF_MAX_CLASS_CELLS], has_percent[WF_MAX_CLASS_CELLS];
    wf_cell names[WF_MAX_CLASS_CELLS]; /* empty without a header */
    wf_cell preamble, first_class;
    size_t count;
    wf_class_row rows[WF_MAX_CLIMATE_BINS];
} wf_class_table;

typedef bool wf_class_judge(const wf_climate_file *file, const wf_class_table *table);

/* The first way to read the document as such a table that the judge accepts. NULL if there is none, or
 * without memory. Free the result. */
wf_class_table *wf_find_classes(const wf_climate_file *file, wf_class_judge *accepts);

#endif
