#include "read/cells/compass.h"

#include "read/cells/fold.h"

enum { MAX_NAME_BYTES = 48, MAX_POINT_LETTERS = 3 };

/* Longer spellings come first, so that they match before their prefixes. Compound words (noroeste, sudoeste)
 * are read as a sequence of these. */
static const struct {
    const char *spellings;
    char letter;
} parts[] = {{"north norte noord nord nor", 'n'},
             {"south zuid sued sur sud sul", 's'},
             {"oeste ouest ovest west", 'w'},
             {"leste este east oost est ost", 'e'},
             {"n", 'n'},
             {"s z", 's'},
             {"w", 'w'},
             {"e l", 'e'},
             {"o", 'o'}};

static char take_part(const char **at)
{
    for (size_t i = 0; i < WF_COUNT(parts); i++)
        for (wf_cell rest = wf_cell_of(parts[i].spellings), word; wf_next_item(&rest, ' ', &word);)
            if (word.text[0] == **at && strncmp(word.text, *at, word.size) == 0) {
                *at += word.size;
                return parts[i].letter;
            }
    return '\0';
}

bool wf_parse_compass(wf_cell cell, bool o_is_east, double *direction_deg, unsigned *letters)
{
    static const char *const points[] = {"n", "nne", "ne", "ene", "e", "ese", "se", "sse",
                                         "s", "ssw", "sw", "wsw", "w", "wnw", "nw", "nnw"};
    char text[MAX_NAME_BYTES], key[MAX_NAME_BYTES], point[MAX_POINT_LETTERS + 1] = "";
    if (cell.size >= sizeof text)
        return false;
    wf_cell_copy(text, sizeof text, cell);
    const char *lead_in = strstr(text, "from the ");
    wf_fold_key(key, sizeof key, lead_in ? lead_in + strlen("from the ") : text);
    unsigned seen = 0;
    size_t count = 0;
    for (const char *at = key; *at; count++) {
        const char letter = take_part(&at);
        if (!letter || count == MAX_POINT_LETTERS)
            return false;
        seen |= letter == 'e' ? WF_SAW_EAST : letter == 'w' ? WF_SAW_WEST : letter == 'o' ? WF_SAW_O : 0;
        point[count] = (char)(letter != 'o' ? letter : o_is_east ? 'e' : 'w');
    }
    for (size_t i = 0; i < WF_COUNT(points); i++)
        if (strcmp(points[i], point) == 0) {
            *direction_deg = 22.5 * (double)i;
            *letters |= seen;
            return true;
        }
    return false;
}

bool wf_is_calm_word(wf_cell cell)
{
    return wf_cell_in(cell, "c calm calma calmo calme clm windstill windstille windstil still", ' ');
}
