#include "backend/text/mnemonics.h"

#include <unordered_map>

namespace glassbox::backend {

const char* unaryMnemonic(BinaryenOp op) {
  static const std::unordered_map<BinaryenOp, const char*> names{
      {BinaryenClzInt32(), "i32.clz"},
      {BinaryenCtzInt32(), "i32.ctz"},
      {BinaryenPopcntInt32(), "i32.popcnt"},
      {BinaryenEqZInt32(), "i32.eqz"},
      {BinaryenClzInt64(), "i64.clz"},
      {BinaryenCtzInt64(), "i64.ctz"},
      {BinaryenPopcntInt64(), "i64.popcnt"},
      {BinaryenEqZInt64(), "i64.eqz"},
      {BinaryenNegFloat64(), "f64.neg"},
      {BinaryenAbsFloat64(), "f64.abs"},
      {BinaryenExtendSInt32(), "i64.extend_i32_s"},
      {BinaryenExtendUInt32(), "i64.extend_i32_u"},
      {BinaryenWrapInt64(), "i32.wrap_i64"},
      {BinaryenConvertSInt64ToFloat64(), "f64.convert_i64_s"},
      {BinaryenConvertUInt64ToFloat64(), "f64.convert_i64_u"},
      {BinaryenConvertSInt32ToFloat64(), "f64.convert_i32_s"},
      {BinaryenConvertUInt32ToFloat64(), "f64.convert_i32_u"},
      {BinaryenTruncSatSFloat64ToInt64(), "i64.trunc_sat_f64_s"},
      {BinaryenReinterpretFloat64(), "i64.reinterpret_f64"},
      {BinaryenReinterpretInt64(), "f64.reinterpret_i64"},
  };
  return names.at(op);
}

const char* binaryMnemonic(BinaryenOp op) {
  static const std::unordered_map<BinaryenOp, const char*> names{
      {BinaryenAddInt32(), "i32.add"},    {BinaryenSubInt32(), "i32.sub"},
      {BinaryenMulInt32(), "i32.mul"},    {BinaryenDivSInt32(), "i32.div_s"},
      {BinaryenDivUInt32(), "i32.div_u"}, {BinaryenRemSInt32(), "i32.rem_s"},
      {BinaryenRemUInt32(), "i32.rem_u"}, {BinaryenAndInt32(), "i32.and"},
      {BinaryenOrInt32(), "i32.or"},      {BinaryenXorInt32(), "i32.xor"},
      {BinaryenShlInt32(), "i32.shl"},    {BinaryenShrUInt32(), "i32.shr_u"},
      {BinaryenShrSInt32(), "i32.shr_s"}, {BinaryenRotLInt32(), "i32.rotl"},
      {BinaryenRotRInt32(), "i32.rotr"},  {BinaryenEqInt32(), "i32.eq"},
      {BinaryenNeInt32(), "i32.ne"},      {BinaryenLtSInt32(), "i32.lt_s"},
      {BinaryenLtUInt32(), "i32.lt_u"},   {BinaryenLeSInt32(), "i32.le_s"},
      {BinaryenLeUInt32(), "i32.le_u"},   {BinaryenGtSInt32(), "i32.gt_s"},
      {BinaryenGtUInt32(), "i32.gt_u"},   {BinaryenGeSInt32(), "i32.ge_s"},
      {BinaryenGeUInt32(), "i32.ge_u"},   {BinaryenAddInt64(), "i64.add"},
      {BinaryenSubInt64(), "i64.sub"},    {BinaryenMulInt64(), "i64.mul"},
      {BinaryenDivSInt64(), "i64.div_s"}, {BinaryenDivUInt64(), "i64.div_u"},
      {BinaryenRemSInt64(), "i64.rem_s"}, {BinaryenRemUInt64(), "i64.rem_u"},
      {BinaryenAndInt64(), "i64.and"},    {BinaryenOrInt64(), "i64.or"},
      {BinaryenXorInt64(), "i64.xor"},    {BinaryenShlInt64(), "i64.shl"},
      {BinaryenShrUInt64(), "i64.shr_u"}, {BinaryenShrSInt64(), "i64.shr_s"},
      {BinaryenRotLInt64(), "i64.rotl"},  {BinaryenRotRInt64(), "i64.rotr"},
      {BinaryenEqInt64(), "i64.eq"},      {BinaryenNeInt64(), "i64.ne"},
      {BinaryenLtSInt64(), "i64.lt_s"},   {BinaryenLtUInt64(), "i64.lt_u"},
      {BinaryenLeSInt64(), "i64.le_s"},   {BinaryenLeUInt64(), "i64.le_u"},
      {BinaryenGtSInt64(), "i64.gt_s"},   {BinaryenGtUInt64(), "i64.gt_u"},
      {BinaryenGeSInt64(), "i64.ge_s"},   {BinaryenGeUInt64(), "i64.ge_u"},
      {BinaryenAddFloat64(), "f64.add"},  {BinaryenSubFloat64(), "f64.sub"},
      {BinaryenMulFloat64(), "f64.mul"},  {BinaryenDivFloat64(), "f64.div"},
      {BinaryenEqFloat64(), "f64.eq"},    {BinaryenNeFloat64(), "f64.ne"},
      {BinaryenLtFloat64(), "f64.lt"},    {BinaryenLeFloat64(), "f64.le"},
      {BinaryenGtFloat64(), "f64.gt"},    {BinaryenGeFloat64(), "f64.ge"},
  };
  return names.at(op);
}

const char* typeName(BinaryenType type) {
  if (type == BinaryenTypeInt32()) return "i32";
  if (type == BinaryenTypeInt64()) return "i64";
  return type == BinaryenTypeFloat64() ? "f64" : nullptr;
}

}  // namespace glassbox::backend
