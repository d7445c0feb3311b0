package dev.gatebook.domain.directory.user;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.domain.tenancy.settings.UserField;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ProfileFieldTest {
    @ParameterizedTest
    @EnumSource(ProfileField.class)
    void aFieldIsKeptInAComponentOfItsOwn(ProfileField field) {
        Profile profile = Profile.of(null, null, null, other -> other == field ? "set" : null, Map.of(), Map.of());

        assertThat(Arrays.stream(ProfileField.values()).filter(other -> profile.detail(other) != null))
                .containsExactly(field);
    }

    @Test
    void tenantsCanNameEveryField() {
        assertThat(Arrays.stream(UserField.values()).map(UserField::value)).containsAll(ProfileField.keys());
    }
}
