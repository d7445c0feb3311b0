package dev.gatebook.application.directory.user;

import dev.gatebook.domain.shared.value.Secret;

public interface CommonPasswords {
    /** Whatever its case. */
    boolean contains(Secret password);
}
