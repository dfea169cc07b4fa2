/* Reports as Markdown and LaTeX. The stations that the tests make are synthetic. */
#include <stdlib.h>
#include <string.h>

#include "support/shell.h"

#define DUBLIN "--years 1961-1964 sample:dublin"

static double number_from(const char *command)
{
    return strtod(wf_shell_ok("%s", command), NULL);
}

static void put_station(const char *name, const char *column)
{
    char text[2048];
    wf_format(text, sizeof text, "station,time,\"%s\"\n", column);
    for (int hour = 0; hour < 3; hour++)
        wf_append(text, sizeof text, "\"%s\",2020-01-01 0%d:00,%d\n", name, hour, 2 * hour + 1);
    wf_put_file("odd.csv", text);
}

TEST(the_ending_chooses_the_format_and_a_whole_report_is_a_document)
{
    const char *text = wf_shell_ok("windfit report " DUBLIN " -o whole.md && cat whole.md");
    assert_memory_equal(text, "# Dublin\n", 9);
    assert_contains(text, "\n## Methods\n");
    assert_contains(text, "10 m is assumed");
    assert_contains(text, "```\nwindfit report --years 1961-1964 ");
    text = wf_shell_ok("windfit report " DUBLIN " -o whole.tex && cat whole.tex");
    assert_contains(text, "\\documentclass");
    assert_contains(text, "\\subsection*{Methods}");
    assert_string_equal(wf_shell_ok("tail -1 whole.tex"), "\\end{document}\n");
    /* Every environment is closed, and windfit's own symbols need no font beyond LaTeX's. */
    wf_shell_ok("grep -o '\\\\begin{[a-z]*}' whole.tex | cut -c7- | sort >begun && "
                "grep -o '\\\\end{[a-z]*}' whole.tex | cut -c5- | sort | cmp - begun");
    assert_lacks(wf_shell_ok("cat whole.tex"), "windfitletter");
}

TEST(a_table_has_the_numbers_of_the_json_report_with_their_units)
{
    const json_t *report = wf_json_report("--sections by_year " DUBLIN);
    char row[64];
    wf_format(row, sizeof row, "| 1962 | 365 | 100 | %.2f | %.2f |", wf_json_number(report, "by_year/1/mean"),
              wf_json_number(report, "by_year/1/sd"));
    const char *text =
        wf_shell_ok("windfit report --format markdown --table by_year " DUBLIN " | tr -s ' -'");
    assert_contains(text, row);
    assert_contains(text, "| year | records | cover (%) | mean (m/s) |");
    assert_contains(text, "\n| :- | -: | -: | -: |");
    assert_contains(text, "Table: Dublin (1961-1964, all months; at 10 m;");
    wf_format(row, sizeof row, "\n1962 & 365 & 100 & %.2f & ", wf_json_number(report, "by_year/1/mean"));
    text = wf_shell_ok("windfit report --format latex --table by_year " DUBLIN);
    assert_contains(text, row);
    assert_contains(text, "\\toprule\nyear & records & cover & mean & ");
    assert_contains(text, "\n &  & (\\%) & (m/s) & ");
    assert_contains(text, "\\midrule\naverage & ");
}

TEST(latex_lines_up_the_points_and_sets_a_true_minus)
{
    const char *text = wf_shell_ok("windfit report --format latex --sections summary,agreement " DUBLIN);
    assert_contains(text, "records & 1,461\\phantom{.00} & ");
    assert_contains(text, " & $-$");
    assert_lacks(text, " & -");
}

TEST(a_part_has_no_preamble_and_only_what_was_named)
{
    const char *text = wf_shell_ok("windfit report --format latex --sections rose,trend sample:highland");
    assert_lacks(text, "\\documentclass");
    assert_lacks(text, "\\end{document}");
    assert_contains(text, "\\usepackage{array,booktabs,graphicx,longtable}");
    assert_contains(text, "\\subsection*{Directions}");
    assert_lacks(text, "How it was read");
    text = wf_shell_ok("windfit report --format markdown --table height.log_law " DUBLIN);
    assert_contains(text, "Log law");
    assert_lacks(text, "Power law");
    assert_lacks(text, "#");
    assert_contains(wf_shell_ok("windfit report --format markdown --table coverage " DUBLIN), "| Dec (%) |");
    assert_contains(wf_shell_ok("windfit report --format markdown --table uncertainty " DUBLIN),
                    "95 % intervals");
    text = wf_shell_ok("windfit report --format markdown --table comparison " DUBLIN " sample:valentia");
    assert_contains(text, "\n| Dublin ");
    assert_contains(text, "\n| Valentia ");
}

TEST(a_table_that_is_not_there_is_an_error_that_names_those_that_are)
{
    wf_outcome outcome = wf_shell("windfit report --table by_month.fist " DUBLIN " -o none.tex");
    assert_int_equal(outcome.status, 1);
    assert_contains(outcome.err, "by_month by_month.fits");
    assert_int_not_equal(wf_shell("test -e none.tex").status, 0);
    assert_contains(wf_shell("windfit report --format markdown --table rose " DUBLIN).err, "direction");
    assert_contains(wf_shell("windfit report --format markdown --table trend " DUBLIN).err,
                    "no table to print");
    outcome = wf_shell("windfit report --format html --table fits " DUBLIN);
    assert_int_equal(outcome.status, 2);
    assert_contains(outcome.err, "csv, markdown or latex");
}

TEST(a_wide_table_is_split_and_loses_no_column)
{
    const char *text = wf_shell_ok("windfit report --format markdown --table fits " DUBLIN " | tee fits.md");
    assert_contains(text, "Part 2 of ");
    static const char *const heads[] = {" shape |", " RMSE |",      " AIC |",
                                        " IA |",    " for energy ", " parameters "};
    for (size_t i = 0; i < WF_COUNT(heads); i++)
        assert_contains(text, heads[i]);
    assert_true(number_from("grep -c '^| Rayleigh ' fits.md") == number_from("grep -c '^Table: ' fits.md"));
    assert_true(number_from("grep -c '^| Rayleigh ' fits.md") > 1);
}

TEST(a_long_table_runs_over_pages_and_a_short_one_shrinks_to_fit)
{
    const char *text = wf_shell_ok("windfit report --format latex --table by_year_month " DUBLIN);
    assert_contains(text, "\\begin{longtable}");
    assert_contains(text, "\\endhead");
    assert_lacks(text, "\\begin{table}");
    text = wf_shell_ok("windfit report --format latex --table by_year " DUBLIN);
    assert_contains(text, "\\resizebox{\\ifdim\\width>\\linewidth");
    assert_lacks(text, "\\begin{longtable}");
}

TEST(every_row_has_as_many_cells_as_its_head_also_where_it_has_only_a_reason)
{
    put_station("a|b", "speed|x (m/s)");
    const char *text = wf_shell_ok("windfit report --format markdown odd.csv sample:highland | tee rows.md");
    assert_contains(text, "a fit needs 10 non-calm records");
    assert_string_equal(wf_shell_ok("sed 's/\\\\.//g' rows.md | awk -F'|' '!/^[|]/ { n = 0; next } "
                                    "!n { n = NF } NF != n'"),
                        "");
}

TEST(text_from_files_stays_text_in_markdown)
{
    put_station("[a](b)|*c*_d_`e`<i>&amp;\\{$f$}#~^", "speed (m/s) www.x.org http://y\n# z\033[2J");
    const char *text = wf_shell_ok("windfit report --format markdown --speed 3 odd.csv");
    assert_contains(text,
                    "# \\[a\\](b)\\|\\*c\\*\\_d\\_\\`e\\`&lt;i&gt;&amp;amp;\\\\\\{\\$f\\$\\}\\#\\~\\^\n");
    assert_contains(text, "www\\.x.org http\\://y \\# z?\\[2J");
    assert_lacks(text, "\n# z");
    assert_lacks(text, "\033");
    wf_shell_ok("cp odd.csv '````.csv'");
    assert_contains(wf_shell_ok("windfit report --format markdown --speed 3 '````.csv'"),
                    "\n`````\nwindfit ");
}

TEST(text_from_files_stays_text_in_latex)
{
    put_station("[a]*|_`<>\\{$}&#%~^--", "speed (m/s) \\input{x}\n\ny\033");
    const char *text =
        wf_shell_ok("windfit report --format latex --speed 3 odd.csv | sed 's/\\\\nobreak[^{]*{}//g'");
    assert_contains(text,
                    "\\section*{{[}a{]}{*}\\textbar{}\\_\\textasciigrave{}\\textless{}\\textgreater{}"
                    "\\textbackslash{}\\{\\$\\}\\&\\#\\%\\textasciitilde{}\\textasciicircum{}-\\kern0pt{}-}");
    assert_contains(text, "\\textbackslash{}input\\{x\\}");
    assert_lacks(text, "\\input");
    assert_lacks(text, "\033");
}

TEST(letters_that_pdflatex_may_lack_are_kept_and_declared_before_their_use)
{
    put_station("Мо Αρά ñ", "speed (m/s)");
    const char *text = wf_shell_ok("windfit report --format latex odd.csv");
    const char *heading = strstr(text, "\\section*{Мо Αρά ñ}"),
               *declared = strstr(text, "\\windfitletter{М}{041C}\n");
    assert_true(heading && declared && declared < heading);
    assert_contains(text, "\\windfitletter{ρ}{03C1}\n");
    assert_contains(text, "; $\\rho$ 1.225");
    assert_lacks(text, "{ñ}");
    assert_contains(wf_shell_ok("windfit report --format markdown odd.csv"), "# Мо Αρά ñ\n");
    assert_string_equal(wf_shell_ok("for f in latex markdown; do windfit report --ascii --format $f odd.csv; "
                                    "done | tr -d '\\n -~'"),
                        "");
}
