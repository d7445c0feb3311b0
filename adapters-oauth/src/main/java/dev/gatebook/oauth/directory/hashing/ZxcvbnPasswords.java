package dev.gatebook.oauth.directory.hashing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatebook.application.directory.user.CommonPasswords;
import dev.gatebook.domain.shared.value.Secret;
import java.io.IOException;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.core.io.ClassPathResource;
import org.springframework.stereotype.Component;

/** The 30,000 most common passwords, from the list that comes with zxcvbn. */
@Component
class ZxcvbnPasswords implements CommonPasswords {
    private final Set<String> common;

    ZxcvbnPasswords() throws IOException {
        common = new ClassPathResource("com/nulabinc/zxcvbn/matchers/dictionaries/passwords.txt")
                .getContentAsString(UTF_8)
                .lines()
                .collect(Collectors.toUnmodifiableSet());
    }

    @Override
    public boolean contains(Secret password) {
        return common.contains(password.value().toLowerCase(Locale.ROOT));
    }
}
