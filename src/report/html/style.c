#include "report/html/style.h"

/* Paper is always light. */
static const char colours[] =
    ":root{color-scheme:light dark;--text:#1c2430;--page:#fff;--faint:#566170;--rule:#c9d0d9;\n"
    "--tint:#f3f6f9;--accent:#23628a;--warn:#a34000;--warn-tint:#fdf1e6;--good:#00704f}\n"
    ".faint{color:var(--faint)}.good{color:var(--good)}.warn{color:var(--warn)}\n"
    ".c0{color:#d55e00}.c1{color:#0072b2}.c2{color:#b5569a}.c3{color:#009e73}\n"
    ".c4{color:#b98500}.c5{color:var(--text)}\n"
    "@media screen and (prefers-color-scheme:dark){\n"
    ":root{--text:#e2e7ee;--page:#14181e;--faint:#a0abb9;--rule:#3d4653;--tint:#1e242d;\n"
    "--accent:#7dbbe6;--warn:#ffab66;--warn-tint:#35261a;--good:#5fd0a7}\n"
    ".c0{color:#f58a3c}.c1{color:#56b4e9}.c2{color:#dc8fc3}.c3{color:#35c79b}.c4{color:#e0b030}}\n";

/* The list of stations is known only at the end of the file, and `order` shows it first. */
static const char page[] =
    "*{box-sizing:border-box}\n"
    "body{font:15px/1.45 system-ui,sans-serif;color:var(--text);background:var(--page);\n"
    "max-width:1120px;margin:0 auto;padding:0 1em 2em;overflow-wrap:break-word}\n"
    "@media screen{body{display:flex;flex-direction:column}}\n"
    "nav{order:-1;padding:.4em 0;font-size:.9em;white-space:nowrap;overflow-x:auto;\n"
    "scrollbar-width:thin;border-bottom:1px solid var(--rule)}\n"
    "a{color:var(--accent)}nav a{margin-right:1em}\n"
    "article{padding-top:.7em}article+article{margin-top:2.5em}\n"
    "header{display:flex;flex-wrap:wrap;align-items:baseline;gap:0 1em;margin-bottom:.5em}\n"
    "h1{font-size:1.6em;line-height:1.2;margin:0;min-width:0}header p{color:var(--faint);margin:0}\n"
    "h2{font-size:1.1em;margin:1em 0 .4em}h3{font-size:.95em;margin:1em 0 .4em}\n"
    "details{border-top:1px solid var(--rule)}details[open]{padding-bottom:1em}\n"
    "summary{padding:.45em 0;cursor:pointer;color:var(--accent)}summary h2{display:inline}\n"
    "footer{margin-top:2em;color:var(--faint);font-size:.9em}\n";

/* What is too wide for a phone scrolls within its own block. */
static const char blocks[] =
    ".row{display:flex;flex-wrap:wrap;gap:0 2em}.row>div{flex:1 1 auto;min-width:0}\n"
    ".row>.chart{flex:1 1 380px}.scroll{overflow-x:auto}\n"
    "div>svg{width:100%;display:block}\n"
    "table{border-collapse:collapse;font-size:.85em;font-variant-numeric:tabular-nums;\n"
    "margin-bottom:.8em}\n"
    "th,td{padding:.15em .6em;text-align:right;white-space:pre}.words{text-align:left}\n"
    "th{border-bottom:1px solid var(--faint);vertical-align:top}\n"
    "th small{display:block;font-weight:400;color:var(--faint)}\n"
    "td.words:last-child{white-space:normal}tbody tr:nth-child(even){background:var(--tint)}\n"
    ".total{font-weight:600;border-top:1px solid var(--faint)}\n"
    "dl{display:grid;grid-template-columns:fit-content(35%) minmax(0,1fr);gap:.25em 1.2em;\n"
    "margin:.4em 0}\n"
    "dt{font-weight:600}dd{margin:0}dd.alone{grid-column:1/-1}\n"
    "dl.facts{font-size:.9em;gap:.1em 1.2em}dl.facts dt{font-weight:400;color:var(--faint)}\n"
    ".methods dl{max-width:52em;gap:.6em}\n"
    "pre{white-space:pre-wrap;overflow-wrap:anywhere;background:var(--tint);padding:.6em;\n"
    "font-size:.85em;margin:0}\n";

/* The pictures take the height that the rest of the first screen leaves them. */
static const char opening[] =
    "dl.figures{grid-template-columns:repeat(auto-fit,minmax(9.5em,1fr));gap:.5em;margin:0}\n"
    ".figures div{background:var(--tint);border-radius:6px;padding:.4em .7em}\n"
    ".figures dt,.figures small{display:block;font-size:.8em;font-weight:400;color:var(--faint)}\n"
    ".figures strong{font-size:1.45em;line-height:1.2}\n"
    ".trust{margin:.6em 0 0;font-size:.93em}.trust dl{gap:0 1em;margin:0}\n"
    ".trust dd:first-of-type{font-weight:600}\n"
    ".briefs{display:flex;flex-wrap:wrap;gap:.2em .4em;margin:.25em 0 0}\n"
    ".briefs strong{color:var(--warn);font-weight:600;margin-right:.4em}\n"
    ".briefs a{color:var(--warn);background:var(--warn-tint);border-radius:1em;padding:0 .65em;\n"
    "text-decoration:none}\n"
    ".pictures{display:grid;grid-template-columns:repeat(2,minmax(0,1fr));gap:0 2em}\n"
    ".pictures h3{margin:.7em 0 .2em}\n"
    ".pictures svg{max-width:none!important;max-height:clamp(220px,100vh - 390px,400px)}\n"
    ".warnings{margin:0 0 1.2em;padding-left:1.3em}.warnings li{margin:.2em 0}\n"
    ".warnings ::marker{color:var(--warn);content:\"! \";font-weight:700}\n"
    ".warnings :target{background:var(--warn-tint)}\n"
    "@media screen and (max-width:700px){body{font-size:14px}\n"
    ".pictures{grid-template-columns:minmax(0,1fr)}.pictures svg{max-height:420px}}\n";

/* `::details-content` unfolds the sections where no script may run. */
static const char print[] =
    "@page{margin:16mm}\n"
    "@media print{:root{color-scheme:light}\n"
    "body{font-size:12px;max-width:none;padding:0;print-color-adjust:exact}nav{display:none}\n"
    "details::details-content{content-visibility:visible;display:contents}\n"
    "details{border:0}summary{display:block;margin-top:1em;border-bottom:2px solid var(--accent)}\n"
    "summary,h2,h3{break-after:avoid}svg,tr,li,.facts,.chart,.scroll{break-inside:avoid}\n"
    ".row>.chart{flex-basis:300px}th,td{padding:.1em .4em}\n"
    ".scroll{overflow:visible}.pictures svg{max-height:80mm}\n"
    "dl.figures{grid-template-columns:repeat(3,1fr)}\n"
    "article+article{break-before:page;margin:0}}\n";

void wf_html_style(FILE *out)
{
    fprintf(out, "<style>\n%s%s%s%s%s</style>\n", colours, page, blocks, opening, print);
}
