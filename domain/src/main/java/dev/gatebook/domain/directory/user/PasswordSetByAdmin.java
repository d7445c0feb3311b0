package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.shared.value.VaultRef;
import java.util.List;

@Stored("user.password_set_by_admin")
public record PasswordSetByAdmin(
        @StoredAs("user_id") UserId userId,
        @StoredAs("hashes") List<VaultRef> hashes,
        @StoredAs("temporary") boolean temporary)
        implements PasswordEvent {
    @Override
    public EntryData data() {
        return EntryData.of("temporary", temporary);
    }
}
