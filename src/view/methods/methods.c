/* What was done to this record, as prose for a paper, with the works that it cites. */
#include "view/methods/account.h"
#include "view/parts.h"

static bool names_others(const bool named[WF_SECTIONS])
{
    for (size_t s = 0; s < WF_SECTIONS; s++)
        if (named[s] && s != WF_SECTION_AT_methods)
            return true;
    return false;
}

/* Beside other sections, the account is of those. Alone it is of the whole report, and on the screen of what
 * is quick to work out. */
static void choose_scope(const wf_request *request, bool covers[WF_SECTIONS])
{
    const wf_settings *settings = request->settings;
    if (request->medium != WF_MEDIUM_SCREEN &&
        wf_named_sections(settings->output.sections, covers, NULL) == WF_OK && names_others(covers))
        return;
    for (size_t s = 0; s < WF_SECTIONS; s++)
        covers[s] = wf_is_usual(&wf_sections[s], settings, request->medium);
}

static bool covers_fits(const bool covers[WF_SECTIONS])
{
    static const size_t with_fits[] = {
        WF_SECTION_AT_summary,  WF_SECTION_AT_fits,        WF_SECTION_AT_agreement,
        WF_SECTION_AT_by_month, WF_SECTION_AT_by_year,     WF_SECTION_AT_by_year_month,
        WF_SECTION_AT_turbine,  WF_SECTION_AT_diagnostics, WF_SECTION_AT_comparison};
    for (size_t i = 0; i < WF_COUNT(with_fits); i++)
        if (covers[with_fits[i]])
            return true;
    return false;
}

static void add_text_as_data(wf_account *account)
{
    const char *whole = NULL;
    for (size_t i = 0; account->text && i < account->text->count; i++)
        whole = wf_list_with(account, whole, "\n", account->text->paragraphs[i].text);
    wf_put_text(wf_add_table(account->page, (wf_placing){.data_only = true}, "methods", WF_SHAPE_RECORD),
                WF_DATUM("text"), whole);
}

static void add_references(const wf_account *account)
{
    wf_text *text = wf_add_text(account->page, (wf_placing){.title = "References"});
    wf_table *data =
        wf_add_table(account->page, (wf_placing){.data_only = true}, "methods.references", WF_SHAPE_ROWS);
    for (wf_work_id work = WF_WORK_NONE + 1; work < WF_WORKS; work++) {
        if (!account->cited[work])
            continue;
        wf_add_paragraph(text, (wf_paragraph){.lead = "·", .text = wf_works[work].reference});
        wf_add_row(data, (wf_row){0});
        wf_put_text(data, WF_DATUM("citation"), wf_works[work].citation);
        wf_put_text(data, WF_DATUM("text"), wf_works[work].reference);
    }
}

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    (void)reason;
    wf_account account = {.analysis = request->analysis,
                          .page = page,
                          .text = wf_add_text(page, (wf_placing){.title = "What was done"})};
    choose_scope(request, account.covers);
    wf_account_for_source(&account);
    wf_account_for_cleaning(&account);
    wf_account_for_selection(&account);
    wf_end_paragraph(&account);
    wf_account_for_reading(&account);
    wf_end_paragraph(&account);
    wf_account_for_site(&account);
    wf_end_paragraph(&account);
    if (covers_fits(account.covers))
        wf_account_for_fits(&account);
    wf_end_paragraph(&account);
    wf_account_for_patterns(&account);
    wf_end_paragraph(&account);
    wf_account_for_energy(&account);
    wf_state(&account, "The analysis was made with windfit %s.", WF_VERSION);
    wf_end_paragraph(&account);
    add_text_as_data(&account);
    add_references(&account);
    return WF_OK;
}

const wf_view wf_view_methods = {
    .name = "Write-up",
    .about = "what was done to this record, with references",
    .topic = "verdict",
    .csv_table = "methods.references",
    .build = build,
};
