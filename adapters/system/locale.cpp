#include "system/locale.hpp"

#include <iconv.h>

#include <boost/locale/encoding_utf.hpp>

#include <array>
#include <cerrno>
#include <clocale>
#include <cstdint>
#include <cwctype>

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
    // Where a letter may combine with the next, iconv holds the last one back.
    char* output = block.data();
    std::size_t room = block.size();
    iconv(converter, nullptr, nullptr, &output, &room);
    result.utf8.append(block.data(), output);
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

std::string folded_case(std::string_view utf8) {
    const std::shared_ptr<void> locale = use_utf8_locale();
    std::wstring text = boost::locale::conv::utf_to_utf<wchar_t>(std::string(utf8));
    // By way of upper case, since some letters have two forms in lower case.
    for (wchar_t& c : text) c = static_cast<wchar_t>(std::towlower(std::towupper(c)));
    return boost::locale::conv::utf_to_utf<char>(text);
}

}  // namespace bezkit::system::detail
