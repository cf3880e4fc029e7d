package org.hoseplan.files.osm;

import com.google.protobuf.CodedInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.Stream;

/** The fields of one Protocol Buffers message, by their numbers. Nothing is copied. */
final class Fieldset {
  private static final int VARINT = 0;
  private static final int BYTES = 2;

  /** A number, or where some bytes start and how many they are. */
  private record Field(int number, long value, int from, int length) {}

  private final byte[] bytes;
  private final List<Field> fields = new ArrayList<>();

  Fieldset(byte[] bytes) throws IOException {
    this(bytes, 0, bytes.length);
  }

  private Fieldset(byte[] bytes, int from, int length) throws IOException {
    this.bytes = bytes;
    CodedInputStream in = CodedInputStream.newInstance(bytes, from, length);
    for (int tag = in.readTag(); tag != 0; tag = in.readTag()) {
      if ((tag & 7) == VARINT) {
        fields.add(new Field(tag >>> 3, in.readRawVarint64(), 0, -1));
      } else if ((tag & 7) == BYTES) {
        int size = in.readRawVarint32();
        fields.add(new Field(tag >>> 3, 0, from + in.getTotalBytesRead(), size));
        in.skipRawBytes(size);
      } else if (!in.skipField(tag)) {
        throw new IOException("a group ends that never began");
      }
    }
  }

  private Stream<Field> all(int number) {
    return fields.stream().filter(field -> field.number == number);
  }

  boolean has(int number) {
    return all(number).findAny().isPresent();
  }

  long number(int number, long absent) {
    for (Field field : fields) {
      if (field.number == number) {
        return field.value;
      }
    }
    return absent;
  }

  long signed(int number) {
    return CodedInputStream.decodeZigZag64(number(number, 0));
  }

  /** Empty where there is no such field. */
  byte[] bytes(int number) {
    return all(number)
        .filter(field -> field.length >= 0)
        .findFirst()
        .map(field -> Arrays.copyOfRange(bytes, field.from, field.from + field.length))
        .orElse(new byte[0]);
  }

  /** Repeated text, each decoded when it is first asked for. An index past its end is empty. */
  LongFunction<String> texts(int number) {
    List<Field> raw = all(number).filter(field -> field.length >= 0).toList();
    String[] decoded = new String[raw.size()];
    return index -> {
      if (index < 0 || index >= decoded.length) {
        return "";
      }
      Field field = raw.get((int) index);
      decoded[(int) index] =
          decoded[(int) index] == null
              ? new String(bytes, field.from, field.length, StandardCharsets.UTF_8)
              : decoded[(int) index];
      return decoded[(int) index];
    };
  }

  List<Fieldset> messages(int number) throws IOException {
    List<Fieldset> messages = new ArrayList<>();
    for (Field field : fields) {
      if (field.number == number && field.length >= 0) {
        messages.add(new Fieldset(bytes, field.from, field.length));
      }
    }
    return messages;
  }

  /** Repeated numbers, packed or not. */
  long[] numbers(int number) throws IOException {
    int count = 0;
    for (Field field : fields) {
      count += field.number == number && field.length < 0 ? 1 : 0;
      for (int i = 0; field.number == number && i < field.length; i++) {
        count += bytes[field.from + i] >= 0 ? 1 : 0;
      }
    }
    long[] numbers = new long[count];
    int at = 0;
    for (Field field : fields) {
      if (field.number == number && field.length < 0) {
        numbers[at++] = field.value;
      } else if (field.number == number) {
        for (CodedInputStream in = CodedInputStream.newInstance(bytes, field.from, field.length);
            !in.isAtEnd(); ) {
          long next = in.readRawVarint64();
          numbers[at++] = next;
        }
      }
    }
    return numbers;
  }

  /** Repeated signed numbers, each of which is the step from the one before. */
  long[] running(int number) throws IOException {
    long[] numbers = numbers(number);
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = CodedInputStream.decodeZigZag64(numbers[i]) + (i == 0 ? 0 : numbers[i - 1]);
    }
    return numbers;
  }
}
