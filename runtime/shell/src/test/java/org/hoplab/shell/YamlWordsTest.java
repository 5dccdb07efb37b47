package org.hoplab.shell;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YamlWordsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            load a --set events=[]                  | load a --set events='[]'
            load a --set t={f: [1, 2]} --seed 3     | load a --set t='{f: [1, 2]}' --seed 3
            set traffic.1 {type: cbr}               | set traffic.1 '{type: cbr}'
            load a --set 'events=[]'                | load a --set 'events=[]'
            list=[1 2]                              | list=[1 2]
            each (routes) { echo $it }              | each (routes) { echo $it }
            """)
    void quotesYamlAndLeavesGogosOwnBracketsAlone(String typed, String quoted) {
        assertThat(YamlWords.quote(typed)).isEqualTo(quoted);
    }
}
