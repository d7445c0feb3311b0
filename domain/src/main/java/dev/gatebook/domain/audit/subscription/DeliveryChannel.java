package dev.gatebook.domain.audit.subscription;

import dev.gatebook.domain.shared.value.Choice;

public enum DeliveryChannel implements Choice {
    WEBHOOK,
    HTTP,
    KAFKA
}
