#include <string.h>

#include "view/view.h"

_Static_assert(WF_TABS <= 10, "each tab is reached by a digit");

#define TAB(its_name, ...) {.name = #its_name, .views = {__VA_ARGS__}},
#define ADDRESS(name) &wf_view_##name,
#define IN_TAB(name, section, place) ADDRESS(name)

const wf_tab wf_tabs[WF_TABS] = {WF_TAB_LIST(TAB, IN_TAB, ADDRESS)};

#define SECTION(its_name, its_title, included)                                                               \
    [WF_SECTION_AT_##its_name].name = #its_name, [WF_SECTION_AT_##its_name].title = (its_title),             \
    [WF_SECTION_AT_##its_name].inclusion = WF_INCLUDED_##included,
#define IN_SECTION(name, section, place) [WF_SECTION_AT_##section].views[place] = &wf_view_##name,

const wf_section wf_sections[WF_SECTIONS] = {WF_SECTION_LIST(SECTION) WF_EACH_VIEW(IN_SECTION, WF_SKIP)};

wf_status wf_build(const wf_view *view, const wf_request *request, wf_page *page, wf_error *reason)
{
    if (request->analysis)
        request->analysis->fault = WF_OK;
    const wf_status status = view->build(request, page, reason);
    const wf_status fault = request->analysis ? request->analysis->fault : WF_OK;
    if (request->cancel && *request->cancel)
        return wf_fail(reason, WF_ERR_CANCELLED, "cancelled");
    if (page->arena.failed || fault == WF_ERR_MEMORY)
        return wf_out_of_memory(reason);
    return status == WF_ERR_NO_RESULT && fault != WF_OK ? fault : status;
}

const wf_section *wf_section_of(const wf_view *view)
{
    for (size_t s = 0; s < WF_SECTIONS; s++)
        for (const wf_view *const *member = wf_sections[s].views; *member; member++)
            if (*member == view)
                return &wf_sections[s];
    return NULL;
}

/* Keys of the report that come with another section. */
static const char *section_for_key(const char *key)
{
    if (strcmp(key, "source") == 0 || strcmp(key, "name") == 0 || strcmp(key, "warnings") == 0)
        return "records";
    if (strcmp(key, "stations") == 0)
        return "comparison";
    return strcmp(key, "energy") == 0 ? "turbine" : strcmp(key, "advice") == 0 ? "summary" : key;
}

wf_status wf_named_sections(const char *list, bool named[WF_SECTIONS], wf_error *error)
{
    char copy[WF_LIST_SIZE], *rest = copy, names[WF_LIST_SIZE] = "";
    wf_copy(copy, sizeof copy, list);
    for (size_t s = 0; s < WF_SECTIONS; s++) {
        named[s] = false;
        wf_append(names, sizeof names, "%s%s", s ? ", " : "", wf_sections[s].name);
    }
    for (const char *name; (name = strsep(&rest, ", "));) {
        size_t s = 0;
        while (s < WF_SECTIONS && strcmp(wf_sections[s].name, section_for_key(name)) != 0)
            s++;
        if (s < WF_SECTIONS)
            named[s] = true;
        else if (*name)
            return wf_fail(error, WF_ERR_ARGUMENT, "--sections: '%s' is not one of %s", name, names);
    }
    return WF_OK;
}
