#include "view/methods/account.h"

#include <stdarg.h>
#include <stdio.h>

/* The longest sentence holds a path, or lists every method. */
enum { SENTENCE_SIZE = 4 * WF_PATH_SIZE };

const char *wf_list_with(wf_account *account, const char *list, const char *separator, const char *item)
{
    return wf_words(account->page, "%s%s%s", list ? list : "", list ? separator : "", item);
}

void wf_state(wf_account *account, const char *format, ...)
{
    char sentence[SENTENCE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(sentence, sizeof sentence, format, arguments);
    va_end(arguments);
    account->paragraph = wf_list_with(account, account->paragraph, " ", sentence);
}

void wf_end_paragraph(wf_account *account)
{
    /* On a grid of cells, only a blank line sets paragraphs apart. */
    if (account->paragraph && account->text)
        wf_say(account->text, NULL, "%s%s", account->text->count ? "\n" : "", account->paragraph);
    account->paragraph = NULL;
}

const char *wf_cite(wf_account *account, wf_work_id work)
{
    account->cited[work] = true;
    return wf_works[work].citation;
}
