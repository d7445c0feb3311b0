package dev.gatebook.domain.tenancy.branding;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.StoredAs;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Plain text in place of a mail's subject or opening. {@code {{brand}}} is the tenant's name, and {@code {{text}}} what Gatebook would have written. */
public record MailTemplate(
        @StoredAs("subject") @Nullable String subject,
        @StoredAs("body") @Nullable String body) {

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{\\s*+([^{}]*?)\\s*+}}");
    private static final Pattern NAME = Pattern.compile("([a-z_]+)(\\.[a-z]{2,3})?");
    private static final int MAX_BODY = 2000;

    /** The name is a kind, or a kind, a dot and a language. Null if it has nothing to say. */
    static @Nullable MailTemplate check(String name, @Nullable MailTemplate sent) {
        Matcher parts = NAME.matcher(name);
        MessageKind kind = Choice.parse(MessageKind.class, "email_templates", parts.matches() ? parts.group(1) : name);
        if (sent == null) {
            return null;
        }
        String field = "email_templates." + name;
        String subject = Input.optionalLine(field + ".subject", sent.subject, 200);
        String body = sent.body == null || sent.body.isBlank()
                ? null
                : Input.storable(field + ".body", sent.body.strip().replace("\r\n", "\n"));
        if (body != null && body.length() > MAX_BODY) {
            throw Refusal.invalid(field + ".body", "must be at most " + MAX_BODY + " characters");
        }
        namesIn(field + ".subject", subject);
        if (!namesIn(field + ".body", body).contains("text") && body != null && kind == MessageKind.CODE) {
            throw Refusal.invalid(field + ".body", "must have {{text}}, which holds the code");
        }
        return subject == null && body == null ? null : new MailTemplate(subject, body);
    }

    /** One pass, so that a name which looks like a placeholder stays a name. */
    public static String fill(@Nullable String template, String brand, String text) {
        return template == null
                ? text
                : PLACEHOLDER
                        .matcher(template)
                        .replaceAll(
                                found -> Matcher.quoteReplacement(found.group(1).equals("brand") ? brand : text));
    }

    private static List<String> namesIn(String field, @Nullable String template) {
        List<String> names = PLACEHOLDER
                .matcher(requireNonNullElse(template, ""))
                .results()
                .map(found -> found.group(1))
                .toList();
        if (!List.of("brand", "text").containsAll(names)) {
            throw Refusal.invalid(field, "may have only the placeholders {{brand}} and {{text}}");
        }
        return names;
    }
}
