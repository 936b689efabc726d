import type { Words } from './words.js';

// prettier-ignore
export const zh: Words = {
  groups: ',',
  decimals: '.',
  multipliers: { 1e3: '千', 1e4: '万, 萬', 1e6: '百万, 百萬', 1e7: '千万, 千萬', 1e8: '亿, 億' },
  idioms: { '30 minute': '半小时, 半小時', '6 month': '半年' },
  currencies: { USD: '美元, 美金', 'CNY TWD': '元, 块钱', CNY: '人民币, 元人民币', EUR: '欧元, 歐元', JPY: '日元, 日圓', GBP: '英镑, 英鎊', HKD: '港元, 港币' },
  cents: { USD: '美分' },
  units: {
    millisecond: '毫秒', second: '秒, 秒钟', minute: '分钟, 分鐘', hour: '小时, 个小时, 小時, 個小時', day: '天, 个自然日',
    'business day': '工作日, 个工作日, 個工作日, 個工作天', week: '周, 週, 星期, 个星期', month: '个月, 個月, 月',
    quarter: '季度, 个季度', year: '年', byte: '字节, 个字节',
  },
  periodic: {
    second: '每秒', minute: '每分钟, 每分鐘', hour: '每小时, 每小時', day: '每天, 每日', week: '每周, 每週',
    month: '每月, 每个月, 每個月, 月费, 月費, 月付', year: '每年, 年费, 年費',
  },
  fees: '仅需, 只需, 仅, 为, 是, 需, 收费, 费用, 价格, 包含, 提供, 可, 发送, 支付, 有, 免费, 的',
  per: '每',
  boundsBefore: { limit: '最多, 至多, 最高, 最长, 不超过, 多达, 高达, 上限为', floor: '至少, 最低, 低至', over: '超过, 超過, 大于', under: '少于, 不到, 低于, 小于', about: '约, 約, 大约, 近' },
  boundsAfter: { limit: '以内, 之内, 内, 以下', floor: '起, 以上', about: '左右' },
  from: '从, 從, 由',
  to: '到, 至, 涨到, 涨至, 降到, 降至, 调整为, 提高到, 延长到, 延长至',
  labels: '第, 版本, 步骤, 图, 电话, 星期',
  notAmounts: '点, 點, 号, 號, 版本, 倍',
  counters: '个, 個, 位, 名, 人, 条, 條, 次, 台, 份, 项, 項, 张, 張, 家, 种, 種, 款, 封, 篇',
  stops: '的, 和, 与, 及, 或, 是, 在, 了, 每, 可, 以, 为, 就, 都, 并, 而, 但, 时, 后, 起, 内, 吗, 将, 会, 来, 也, 左右, 之, 中',
};
