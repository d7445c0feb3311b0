package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Command;
import dev.gatebook.domain.shared.value.Refusal;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

/** A hold marks open business. Its name is stored in the clear, so it is a label and no free text. */
public record SetHold(@TargetAggregateIdentifier UserId userId, String name, boolean held) implements Command {
    static final int MAX_HOLDS = 100;

    public SetHold {
        if (!name.matches("[A-Za-z0-9][A-Za-z0-9._:-]{0,99}")) {
            throw Refusal.invalid("name", "must be up to 100 letters, digits, dots, colons, hyphens and underscores");
        }
    }
}
