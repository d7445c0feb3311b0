package dev.gatebook.application.directory.message;

import dev.gatebook.domain.shared.identity.Phone;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.StoredAs;
import java.util.Map;

/** A text message on its way. A gateway may send the text, or fill in the template itself. */
public record Sms(
        @StoredAs("id") String id,
        @StoredAs("owner") Owner owner,
        @StoredAs("to") Phone to,
        @StoredAs("template_name") String templateName,
        @StoredAs("template_params") Map<String, String> templateParams,
        @StoredAs("text") Secret text) {}
