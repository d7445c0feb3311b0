/** Lists as files to download, and the rules that keep a spreadsheet from running their cells. */
@NullMarked
package dev.gatebook.rest.inbound.shared.file;

import org.jspecify.annotations.NullMarked;
