package dev.gatebook.rest.inbound.accounts.transfer;

import dev.gatebook.domain.shared.value.Choice;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The fields of a user in a file, and the other names that they go by. Case, spaces and punctuation do not count. */
enum UserColumn implements Choice {
    EMAIL("emailaddress mail emailaddr primaryemail"),
    EMAIL_VERIFIED("verified isemailverified emailconfirmed"),
    PHONE("phonenumber mobile mobilenumber mobilephone telephone tel"),
    PHONE_VERIFIED("phonenumberverified"),
    USERNAME("login preferredusername"),
    NAME("fullname displayname"),
    GIVEN_NAME("firstname forename"),
    FAMILY_NAME("lastname surname"),
    PICTURE("pictureurl avatar"),
    LOCALE("language"),
    STATE("status"),
    PASSWORD(""),
    PASSWORD_HASH("hash hashedpassword"),
    PASSWORD_MUST_BE_RESET("mustresetpassword"),
    ATTRIBUTES("metadata publicmetadata usermetadata"),
    APP_METADATA("");

    /** What an export has and an import cannot set. */
    private static final Set<String> READ_ONLY = Set.of(
            "id",
            "createdat",
            "updatedat",
            "lastsignedinat",
            "roles",
            "groups",
            "holds",
            "mfafactors",
            "applicationsused");

    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final Map<String, UserColumn> BY_NAME = Arrays.stream(values())
            .flatMap(column -> Arrays.stream((plain(column.name()) + " " + column.others).split(" "))
                    .map(name -> Map.entry(name, column)))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private final String others;

    UserColumn(String others) {
        this.others = others;
    }

    static @Nullable UserColumn named(String heading) {
        return BY_NAME.get(plain(heading));
    }

    static boolean isReadOnly(String heading) {
        return READ_ONLY.contains(plain(heading));
    }

    private static String plain(String heading) {
        return PUNCTUATION.matcher(heading.toLowerCase(Locale.ROOT)).replaceAll("");
    }
}
