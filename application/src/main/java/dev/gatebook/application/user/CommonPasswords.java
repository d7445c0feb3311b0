package dev.gatebook.application.user;

import dev.gatebook.domain.shared.Secret;

public interface CommonPasswords {
    /** Whatever its case. */
    boolean contains(Secret password);
}
