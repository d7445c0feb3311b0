package dev.gatebook.application.directory.message;

import dev.gatebook.domain.shared.identity.Phone;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.value.Secret;
import java.util.Map;

/** A text message on its way. A gateway may send the text, or fill in the template itself. */
public record Sms(
        String id, Owner owner, Phone to, String templateName, Map<String, String> templateParams, Secret text) {}
