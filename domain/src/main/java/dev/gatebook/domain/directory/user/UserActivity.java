package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.UserId;

/** Events of later contexts that show on a user's record. */
public interface UserActivity {
    /** The user has signed in. */
    interface SignIn {
        UserId userId();
    }

    /** An application has been given tokens for the user. */
    interface ApplicationUse {
        UserId usedBy();

        ApplicationId used();
    }
}
