package dev.gatebook.rest.outbound.directory.user;

import com.google.i18n.phonenumbers.NumberParseException;
import com.google.i18n.phonenumbers.PhoneNumberUtil;
import com.google.i18n.phonenumbers.Phonenumber;
import dev.gatebook.application.directory.user.PhoneNumbers;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.identity.Phone;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** A number must have a possible length. Whether its range is assigned is not asked, since new ranges outrun the library. */
@Component
class LibPhoneNumbers implements PhoneNumbers {
    // The library would also read letters as a keypad's digits, and find a number inside other text.
    private static final Pattern WRITTEN = Pattern.compile("[+\\uFF0B\\p{Nd}\\p{Z}\\p{Pd}\\p{Cf}()./]{4,64}");

    private final PhoneNumberUtil library = PhoneNumberUtil.getInstance();

    @Override
    public @Nullable Phone read(String text, @Nullable String region) {
        if (!WRITTEN.matcher(text).matches()) {
            return null;
        }
        try {
            Phonenumber.PhoneNumber number = library.parse(text.replaceAll("[\\p{Z}\\p{Pd}\\p{Cf}]", ""), region);
            String stored = library.format(number, PhoneNumberUtil.PhoneNumberFormat.E164);
            PhoneNumberUtil.ValidationResult length = library.isPossibleNumberWithReason(number);
            // Clients of the portal send such numbers as +1234567890, so ten digits in plain E.164 are never too few.
            boolean plain =
                    stored.equals(text) && text.length() > 10 && length != PhoneNumberUtil.ValidationResult.TOO_LONG;
            return (plain || length == PhoneNumberUtil.ValidationResult.IS_POSSIBLE)
                            && new Identifier(stored).isContact()
                    ? new Phone(stored)
                    : null;
        } catch (NumberParseException noNumber) {
            return null;
        }
    }
}
