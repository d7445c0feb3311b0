package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.value.Choice;
import java.util.Map;

/** What a customer can agree to, and what holds until they say. */
public enum CustomerConsent implements Choice {
    MARKETING(false),
    DATA_PROCESSING(true),
    ANALYTICS(false),
    EMAIL(true),
    SMS(false),
    PUSH(true),
    WHATSAPP(false);

    private final boolean standard;

    CustomerConsent(boolean standard) {
        this.standard = standard;
    }

    public boolean in(Map<String, Boolean> given) {
        return given.getOrDefault(value(), standard);
    }
}
