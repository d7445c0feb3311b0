package dev.gatebook.application.directory.message;

import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.tenancy.branding.MessageKind;
import org.jspecify.annotations.Nullable;

/** A mail's words in one language. All of it is plain text. */
public record MailContent(
        @StoredAs("kind") MessageKind kind,
        @StoredAs("subject") String subject,
        @StoredAs("opening") String opening,
        @StoredAs("button") @Nullable Button button,
        @StoredAs("closing") String closing) {

    public record Button(
            @StoredAs("label") String label,
            @StoredAs("url") Secret url,
            @StoredAs("terms") String terms) {}

    public String text() {
        return opening
                + (button == null
                        ? ""
                        : "\n\n" + button.label() + ":\n" + button.url().value() + "\n\n" + button.terms())
                + "\n\n" + closing + "\n";
    }
}
