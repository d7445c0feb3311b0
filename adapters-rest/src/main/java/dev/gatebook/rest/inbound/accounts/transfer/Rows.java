package dev.gatebook.rest.inbound.accounts.transfer;

import dev.gatebook.application.accounts.transfer.ImportRow;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The rows of a file, without the blank ones. It blocks. */
interface Rows {
    /** Null after the last. A fault of the whole file is thrown, and one of a row is in the row. */
    @Nullable
    ImportRow next() throws IOException;
}
