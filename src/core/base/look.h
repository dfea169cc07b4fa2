/* The characters that charts are drawn with. The settings choose one, and the drawing follows it. */
#ifndef WF_CORE_BASE_LOOK_H
#define WF_CORE_BASE_LOOK_H

typedef enum wf_look { WF_LOOK_AUTO, WF_LOOK_BRAILLE, WF_LOOK_BLOCKS, WF_LOOK_ASCII } wf_look;

#endif
