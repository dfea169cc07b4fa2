/* A small .xlsx file. */
#ifndef WF_FIGURES_WORKBOOK_H
#define WF_FIGURES_WORKBOOK_H

#define ROW(cells) "<row>" cells "</row>"
#define WORDS(text) "<c t='inlineStr'><is><t>" text "</t></is></c>"
#define NUMBER(number) "<c><v>" #number "</v></c>"
#define STYLED(number) "<c s='1'><v>" #number "</v></c>"

/* book.xlsx in the scratch folder: a sheet "Wind" with these rows, and a sheet "Remarks" of prose. STYLED
 * cells have the built-in number format with this id. */
void write_workbook(const char *rows, int number_format);

#endif
