#include "formats/step/occt_entities.hpp"

#include <fmt/compile.h>
#include <StepData_StepReaderData.hxx>
#include <StepData_StepReaderTool.hxx>

namespace bezkit::formats::detail::step {
namespace {

Interface_ParamType occt_type(Kind kind) {
    switch (kind) {
        case Kind::integer:
            return Interface_ParamInteger;
        case Kind::real:
            return Interface_ParamReal;
        case Kind::text:
            return Interface_ParamText;
        case Kind::enumeration:
            return Interface_ParamEnum;
        case Kind::binary:
            return Interface_ParamHexa;
        default:
            return Interface_ParamVoid;
    }
}

/// OCCT keeps every list as a record of its own, named "$1", "$2" ... within its entity, and
/// expects it before the record that holds it.
class RecordWriter {
public:
    struct Totals {
        int records = 0;
        int parameters = 0;
    };

    /// Without `data`, it only counts.
    RecordWriter(const std::vector<bool>& wanted, StepData_StepReaderData* data)
        : wanted_(wanted), data_(data) {}

    const Totals& totals() const { return totals_; }

    /// Returns the number of the entity's first record.
    int add_entity(Index index, Value entity) {
        lists_ = 0;
        int first = 0;
        for (const Value record : entity) {
            add_record(record, '#', first == 0 ? index + 1 : 0);
            if (first == 0) first = totals_.records;
        }
        return first;
    }

private:
    bool is_absent(Value value) const {
        return value.kind() == Kind::reference &&
               (value.target() == missing || !wanted_[value.target()]);
    }

    void add_record(Value list, char sign, Index number) {
        const Index first_inner = lists_ + 1;
        for (const Value member : list) lists_ += member.kind() == Kind::list;
        Index inner = first_inner;
        for (const Value member : list) {
            if (member.kind() == Kind::list) add_record(member, '$', inner++);
        }
        const bool is_plain_list = list.text().empty();
        const int record = ++totals_.records;
        if (data_) {
            const std::string name = fmt::format(FMT_COMPILE("{}{}"), sign, number);
            data_->SetRecord(record, name.c_str(), is_plain_list ? "/* (SUB) */" : list.c_str(), 0);
        }
        inner = first_inner;
        for (const Value member : list) {
            if (is_plain_list && is_absent(member)) continue;
            ++totals_.parameters;
            if (data_) add_parameter(record, member, inner);
        }
        if (data_) data_->InitParams(record);
    }

    void add_parameter(int record, Value value, Index& next_list) {
        if (value.kind() == Kind::list) {
            data_->AddParam(record, "$", Interface_ParamSub, static_cast<int>(next_list++));
        } else if (value.kind() == Kind::unset || is_absent(value)) {
            data_->AddParam(record, "$", Interface_ParamVoid);
        } else if (value.kind() == Kind::derived) {
            data_->AddParam(record, "*", Interface_ParamMisc);
        } else if (value.kind() == Kind::reference) {
            data_->AddParam(record, value.c_str(), Interface_ParamIdent,
                            static_cast<int>(value.target() + 1));
        } else {
            data_->AddParam(record, value.c_str(), occt_type(value.kind()));
        }
    }

    const std::vector<bool>& wanted_;
    StepData_StepReaderData* data_;
    Totals totals_;
    Index lists_ = 0;
};

}  // namespace

std::vector<Handle(Standard_Transient)> to_occt(const StepFile& file,
                                                const std::vector<bool>& wanted,
                                                const Handle(StepData_Protocol) & protocol,
                                                const Handle(StepData_StepModel) & model) {
    std::vector<int> records(file.size());
    const auto write = [&](StepData_StepReaderData* data) {
        RecordWriter writer(wanted, data);
        for (Index entity = 0; entity < file.size(); ++entity) {
            if (wanted[entity]) records[entity] = writer.add_entity(entity, file[entity]);
        }
        return writer.totals();
    };
    std::vector<Handle(Standard_Transient)> result(file.size());
    const RecordWriter::Totals totals = write(nullptr);
    if (totals.records == 0) return result;

    const Handle(StepData_StepReaderData) data =
        new StepData_StepReaderData(0, totals.records, totals.parameters, Resource_FormatType_UTF8);
    write(data.get());
    StepData_StepReaderTool tool(data, protocol);
    tool.SetErrorHandle(true);
    tool.Prepare();
    tool.LoadModel(model);
    for (Index entity = 0; entity < file.size(); ++entity) {
        if (records[entity] > 0) result[entity] = data->BoundEntity(records[entity]);
    }
    return result;
}

}  // namespace bezkit::formats::detail::step
