package dev.gatebook.domain.user;

import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.shared.UserId;
import dev.gatebook.domain.shared.VaultRef;
import java.util.List;

@Stored("user.password_set_by_admin")
public record PasswordSetByAdmin(UserId userId, List<VaultRef> hashes, boolean temporary) implements PasswordEvent {
    @Override
    public EntryData data() {
        return EntryData.of("temporary", temporary);
    }
}
