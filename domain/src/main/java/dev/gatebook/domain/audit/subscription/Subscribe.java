package dev.gatebook.domain.audit.subscription;

import dev.gatebook.domain.shared.ledger.Command;
import dev.gatebook.domain.shared.value.VaultRef;

public record Subscribe(SubscriptionId id, SubscriptionTerms terms, VaultRef signingSecret) implements Command {}
