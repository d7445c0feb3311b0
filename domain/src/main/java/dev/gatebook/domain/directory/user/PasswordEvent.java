package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.value.VaultRef;
import java.util.List;

/** Gives the user a new password. */
public interface PasswordEvent extends UserEvent {
    /** The new hash, then those of the history. */
    List<VaultRef> hashes();

    default boolean temporary() {
        return false;
    }
}
