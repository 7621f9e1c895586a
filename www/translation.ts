/** The script of one language, which may come before or after the main one. */

import { register, type Catalogue } from "./core/registry";

register(JSON.parse(CATALOGUE) as Catalogue);
