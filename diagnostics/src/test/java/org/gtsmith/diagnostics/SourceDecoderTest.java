package org.gtsmith.diagnostics;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceDecoderTest {
  private final Diagnostics diagnostics = new Diagnostics();

  private Optional<String> decode(byte[] bytes) {
    return SourceDecoder.decode("a.yaml", bytes, SizeLimit.TYPED, diagnostics).map(Source::text);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, false",
    "UTF-16LE, true",
    "UTF-16BE, false",
    "UTF-16BE, true",
    "windows-1252, false"
  })
  void readsWhatEditorsSave(String charset, boolean mark) {
    String text = (mark ? "\uFEFF" : "") + "a: 1\r\n# 10 µs – ±\rb: 2\n";
    assertThat(decode(text.getBytes(Charset.forName(charset))))
        .hasValue("a: 1\n# 10 µs – ±\nb: 2\n");
    assertThat(diagnostics.all()).isEmpty();
  }

  @Test
  void dropsTheMarkOfAFileThatAlsoHasALatin1Byte() {
    assertThat(decode("ï»¿a: 1 # µs".getBytes(ISO_8859_1))).hasValue("a: 1 # µs");
  }

  @Test
  void keepsAReplacementCharacterThatTheFileReallyHas() {
    assertThat(decode("# µ \uFFFD".getBytes(UTF_8))).hasValue("# µ \uFFFD");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8", "UTF-16LE", "windows-1252"})
  void readsALargeFileAsItDoesASmallOne(String charset) {
    byte[] bytes = "// 10 µs\r\n".repeat(200_000).getBytes(Charset.forName(charset));
    assertThat(SourceDecoder.decode("a.v", bytes, SizeLimit.DESIGN, diagnostics).map(Source::text))
        .hasValue("// 10 µs\n".repeat(200_000));
  }

  @Test
  void readsTheShortestFiles() {
    assertThat(decode(new byte[0])).hasValue("");
    assertThat(decode(new byte[] {'a'})).hasValue("a");
  }

  @Test
  void refusesBinaryFiles() {
    assertThat(decode(new byte[] {'P', 'K', 3, 4, 0, 0})).isEmpty();
    assertThat(diagnostics.all())
        .extracting(Diagnostic::code)
        .containsExactly(Problem.FILE_UNREADABLE);
  }

  @Test
  void takesOneMebibyteAndNoMore() {
    assertThat(decode("#".repeat(1_048_576).getBytes(UTF_8))).isPresent();
    assertThat(decode("#".repeat(1_048_577).getBytes(UTF_8))).isEmpty();
    assertThat(diagnostics.all())
        .extracting(Diagnostic::code)
        .containsExactly(Problem.FILE_TOO_LARGE);
  }
}
