package dev.gatebook.bootstrap.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gatebook.persistence.shared.database.CannotStart;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NetworksTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        10.0.0.0/8            | 10.255.255.255   | true
        10.0.0.0/8            | 11.0.0.0         | false
        10.1.2.3/8            | 10.9.9.9         | true
        10.0.0.0/8            | ::ffff:10.0.0.1  | true
        192.0.2.7             | 192.0.2.7        | true
        192.0.2.7             | 192.0.2.6        | false
        0.0.0.0/0             | 203.0.113.9      | true
        0.0.0.0/0             | ::1              | false
        ::/0                  | 10.0.0.1         | false
        ::/0                  | fd00::1          | true
        fd00::/8              | fdff::1          | true
        fd00::/8              | fe00::1          | false
        2001:db8::/32         | 2001:db8:1::1    | true
        2001:db8::/32         | 2001:db9::1      | false
        10.0.0.0/8, ::1 ::2   | ::2              | true
        ''                    | 127.0.0.1        | false
        """)
    void aListHoldsExactlyTheAddressesOfItsRanges(String list, String address, boolean held) {
        assertThat(Networks.parse("LIST", list).contains(Networks.literal(address)))
                .isEqualTo(held);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "localhost",
                "10.0.0.0/33",
                "::/129",
                "10.0.0.0/",
                "10.0.0.0/-1",
                "10.0.0/8",
                "256.0.0.1",
                "0x7f.0.0.1",
                "0177.0.0.1",
                "127.1",
                "2130706433",
                "10.*.*.*",
                "10.0.0.1-9",
                "10.0.0.0/255.0.0.0",
                "00001::"
            })
    void whatIsNoRangeIsRefusedByName(String item) {
        assertThatThrownBy(() -> Networks.parse("LIST", "10.0.0.0/8," + item))
                .isInstanceOf(CannotStart.class)
                .hasMessageContainingAll("LIST", item + " is not one");
    }
}
