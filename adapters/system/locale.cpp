#include "system/locale.hpp"

#include <iconv.h>

#include <array>
#include <cerrno>
#include <clocale>
#include <cstdint>

namespace bezkit::system::detail {

std::optional<Converted> convert_to_utf8(std::string_view bytes, const char* encoding) {
    iconv_t converter = iconv_open("UTF-8", encoding);
    if (reinterpret_cast<std::intptr_t>(converter) == -1) return std::nullopt;
    Converted result{{}, bytes.size()};
    char* input = const_cast<char*>(bytes.data());
    std::array<char, 1 << 14> block;
    for (bool full = true; full;) {
        char* output = block.data();
        std::size_t room = block.size();
        full = iconv(converter, &input, &result.left, &output, &room) == std::size_t(-1) &&
               errno == E2BIG;
        result.utf8.append(block.data(), output);
    }
    iconv_close(converter);
    return result;
}

std::shared_ptr<void> use_utf8_locale() {
    locale_t utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
    return {nullptr, [utf8, host = uselocale(utf8)](void* /*unused*/) {
                uselocale(host);
                if (utf8) freelocale(utf8);
            }};
}

}  // namespace bezkit::system::detail
