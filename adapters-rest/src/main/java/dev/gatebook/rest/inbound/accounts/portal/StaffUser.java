package dev.gatebook.rest.inbound.accounts.portal;

import dev.gatebook.application.accounts.staff.StaffSignIn;
import dev.gatebook.application.directory.user.UserView;
import dev.gatebook.domain.directory.user.UserState;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.tenancy.tenant.StaffRole;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

record StaffUser(
        UserId id,
        @Nullable Email email,
        @Nullable String firstName,
        @Nullable String lastName,
        StaffRole role,
        @Nullable String avatarUrl,
        boolean isActive,
        @Nullable Instant lastLogin) {
    static StaffUser of(StaffSignIn.Workplace post) {
        UserView user = post.user();
        return new StaffUser(
                user.id(),
                user.profile().email(),
                part(user.profile().givenName(), user.profile().name(), 0),
                part(user.profile().familyName(), user.profile().name(), 1),
                post.role(),
                user.profile().picture(),
                user.status().state() == UserState.ACTIVE,
                user.times().lastSignedInAt());
    }

    /** An invitation asks for one name, whose first word then serves as the first name. */
    static @Nullable String part(@Nullable String known, @Nullable String whole, int index) {
        String[] parts = whole == null ? new String[0] : whole.split(" +", 2);
        return known == null && index < parts.length ? parts[index] : known;
    }
}
