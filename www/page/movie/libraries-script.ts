/** The encoders' libraries, as a script of their own. It leaves them on its element. */

import * as libraries from "./libraries";

Object.assign(document.currentScript ?? {}, { libraries });
